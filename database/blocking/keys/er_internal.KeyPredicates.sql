-- The predicates that a key reads. The first source prefers @Property and the others @OtherProperty;
-- a source that has neither uses whatever is aligned with @Property.
CREATE FUNCTION er_internal.KeyPredicates (@JobId int, @Property nvarchar(800), @OtherProperty nvarchar(800))
RETURNS TABLE
AS
RETURN
    WITH Offer AS
    (
        SELECT
            p.SourceId, p.PredicateId,
            CASE WHEN p.Name = CASE WHEN js.Position = 1 THEN @Property ELSE @OtherProperty END THEN 1 ELSE 2 END AS Preference
        FROM er_internal.JobSource AS js
        JOIN er_internal.Predicate AS p ON p.SourceId = js.SourceId
        WHERE js.JobId = @JobId AND p.Name IN (@Property, @OtherProperty)
        UNION ALL
        SELECT aligned.SourceId, aligned.PredicateId, 3
        FROM er_internal.PropertyProfile AS named
        JOIN er_internal.Predicate AS p ON p.PredicateId = named.PredicateId
        JOIN er_internal.PropertyProfile AS aligned ON aligned.JobId = named.JobId AND aligned.AttributeId = named.AttributeId
        WHERE named.JobId = @JobId AND p.Name = @Property
    )
    SELECT DISTINCT o.PredicateId
    FROM (SELECT PredicateId, RANK() OVER (PARTITION BY SourceId ORDER BY Preference) AS Place FROM Offer) AS o
    WHERE o.Place = 1;
