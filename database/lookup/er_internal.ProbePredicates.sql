-- The predicates of a source that a JSON array of names stands for, whatever their case.
CREATE FUNCTION er_internal.ProbePredicates (@SourceId int, @Names nvarchar(max))
RETURNS TABLE
AS
RETURN
    SELECT given.Name, COALESCE(MIN(IIF(p.Name = given.Name, p.PredicateId, NULL)), MIN(p.PredicateId)) AS PredicateId
    FROM er_internal.ProbeNames(@Names) AS given
    JOIN er_internal.Predicate AS p ON p.SourceId = @SourceId AND LOWER(p.Name) = LOWER(given.Name)
    GROUP BY given.Name;
