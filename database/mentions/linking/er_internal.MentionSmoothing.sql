-- The pseudo-counts that each method adds to an entity's words and to its relations. AddOne adds one for every word and
-- every entity. Dirichlet adds a tenth as many, up to a limit, and spreads them as the source's own counts are spread.
CREATE FUNCTION er_internal.MentionSmoothing (@SourceId int, @Method nvarchar(20))
RETURNS TABLE
AS
RETURN
    SELECT
        CASE WHEN @Method = N'AddOne' THEN 1e0 * Vocabulary WHEN Vocabulary < 30000 THEN Vocabulary / 10e0 ELSE 3000e0 END AS PseudoWords,
        CASE WHEN @Method = N'AddOne' THEN 1e0 * Entities WHEN Entities < 30000 THEN Entities / 10e0 ELSE 3000e0 END AS PseudoRelations,
        Words,
        Frequency
    FROM er_internal.MentionIndex
    WHERE SourceId = @SourceId;
