-- The columns of the dates and points that are split over several. WholeId is the predicate of the year or the latitude.
CREATE FUNCTION er_internal.SplitParts (@JobId int)
RETURNS TABLE
AS
RETURN
    SELECT f.PredicateId AS WholeId, IIF(f.LongitudeId IS NULL, 0, 1) AS IsPoint, part.Place, part.PredicateId
    FROM er_internal.PropertyProfile AS f
    CROSS APPLY (VALUES (1, f.PredicateId), (2, COALESCE(f.MonthId, f.LongitudeId)), (3, f.DayId)) AS part (Place, PredicateId)
    WHERE f.JobId = @JobId AND COALESCE(f.MonthId, f.LongitudeId) IS NOT NULL;
