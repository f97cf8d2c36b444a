-- The parts of P(c | e), for two entities in one text:
--     AddOne, equation 5:  (relations of c with e + 1) / (frequency of c + entities)
--     Dirichlet:           (relations of c with e + pseudo-counts x prior of c) / (frequency of e + pseudo-counts)
-- Either is (Unrelated of c + PerRelation of c x relations) / Divisor of e.
CREATE FUNCTION er_internal.RelationTerms (@Method nvarchar(20), @PseudoRelations float, @AllFrequency float, @Frequency int)
RETURNS TABLE
AS
RETURN
    SELECT
        IIF(@Method = N'AddOne', 1 / (@Frequency + @PseudoRelations), @PseudoRelations * @Frequency / @AllFrequency) AS Unrelated,
        IIF(@Method = N'AddOne', 1 / (@Frequency + @PseudoRelations), 1e0) AS PerRelation,
        IIF(@Method = N'AddOne', 1e0, @Frequency + @PseudoRelations) AS Divisor;
