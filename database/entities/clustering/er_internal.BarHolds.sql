-- Whether a pair's telling difference still counts: answers may have lifted its score, or a strategy made it a link.
CREATE FUNCTION er_internal.BarHolds (@IsBarred bit, @Score float, @Threshold float)
RETURNS TABLE
AS
RETURN
    SELECT IIF(@IsBarred = 1 AND @Score < 0.02 AND @Score < @Threshold, 1, 0) AS IsBarred;
