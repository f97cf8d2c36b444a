-- Fills the caller's #er_Hop and #er_Step for a job. A step's Factor is the option Weight, and the option Role can remove it.
CREATE PROCEDURE er_internal.ReadGraph
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_WalkEdge (RecordKey int NOT NULL, PredicateId int NOT NULL, ObjectKey int NOT NULL);

    INSERT #er_Step (StepId, Name, Factor)
    SELECT direction.Sign * p.PredicateId, direction.Mark COLLATE Latin1_General_100_BIN2 + LEFT(local.Name, 80), CAST(weight.Value AS float)
    FROM er_internal.ContextSource(@JobId) AS s
    JOIN er_internal.Predicate AS p ON p.SourceId = s.SourceId
    CROSS APPLY er_internal.LocalName(p.Name) AS local
    CROSS APPLY er_internal.OptionValue(@JobId, N'Weight', p.SourceId, p.Name) AS weight
    CROSS APPLY er_internal.RoleOption(@JobId, p.SourceId, p.Name) AS role
    CROSS JOIN (VALUES (1, N''), (-1, N'^')) AS direction (Sign, Mark)
    WHERE role.Value <> N'Ignore' AND CAST(weight.Value AS float) > 0;

    INSERT #er_WalkEdge (RecordKey, PredicateId, ObjectKey)
    SELECT e.RecordKey, e.PredicateId, e.ObjectKey FROM er_internal.Edge AS e JOIN #er_Step AS s ON s.StepId = e.PredicateId;

    EXEC er_internal.BuildHops;
END;
