-- Gives a kind its listed spelling and a term the form in which it is looked up, or refuses them.
CREATE PROCEDURE er_internal.CheckTerm
    @Kind nvarchar(4000) OUTPUT,
    @Term nvarchar(4000) OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Listed nvarchar(20) = (SELECT Kind FROM er_internal.TermKind WHERE LOWER(Kind) = LOWER(@Kind));
    IF @Listed IS NULL
    BEGIN
        DECLARE @Kinds nvarchar(4000) = (SELECT STRING_AGG(Kind, N',') FROM er_internal.TermKind);
        EXEC er_internal.Fail 51550, N'There is no kind of term named {0}. The kinds are {1}.', @Kind, @Kinds;
    END;

    DECLARE @Words nvarchar(1000) = (SELECT Words FROM er_internal.TermWords(@Listed, @Term));
    IF @Words IS NULL OR LEN(@Words) > 100
        EXEC er_internal.Fail 51551, N'A term must have 1 to 100 letters and digits, which {0} has not.', @Term;

    IF @Listed = N'GivenName' AND CHARINDEX(N' ', @Words) > 0
        EXEC er_internal.Fail 51552, N'A given name is one word, which {0} is not. Add it with the kind Word.', @Term;

    SELECT @Kind = @Listed, @Term = @Words;
END;
