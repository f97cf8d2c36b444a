-- Ranks, for each name in a short text, the entities of a source that it may mean.
-- After Bhatia, "Entity Linking in Enterprise Search": prior x text context x entity context (equation 4), in logarithms.
CREATE PROCEDURE er.LinkMentions
    @Source nvarchar(4000),
    @Text nvarchar(max), -- A query or a sentence, of up to 4,000 characters.
    @Top int = 10, -- The most candidates to return for each mention.
    @Mention nvarchar(max) = NULL, -- The one name to link. By default the names are spotted in the text.
    @Mentions nvarchar(max) = NULL, -- Several names to link, as a JSON array of strings.
    @Method nvarchar(4000) = N'Dirichlet' -- Dirichlet, AddOne (the paper's equations 5 and 7) or Prior (no context).
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- SSIS and Data Factory cannot see through temp tables, so the shape is declared.
    EXEC er_internal.LinkText @Source, @Text, @Top, @Mention, @Mentions, @Method
    WITH RESULT SETS
    ((
        Mention nvarchar(4000), Start int, Rank int, Iri nvarchar(4000), Label nvarchar(400), Score float,
        LogPrior float, LogTextContext float, LogEntityContext float
    ));
END;
