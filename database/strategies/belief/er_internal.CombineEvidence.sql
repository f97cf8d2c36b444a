-- Fills the caller's #er_Mass from its #er_KeyVerdict. A key gives its reliability to link or to unlink, and the rest to uncertain.
-- With A and D the products of (1 - reliability) over the agreeing and the disagreeing keys, their conjunction has
-- link (1 - A)D, unlink (1 - D)A, uncertain AD and conflict (1 - A)(1 - D). Dempster divides the conflict out, and
-- Yager counts it as uncertain. Total conflict leaves nothing to divide by, and is wholly uncertain under both.
CREATE PROCEDURE er_internal.CombineEvidence
    @Rule nvarchar(10),
    @Reliability float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- The first stands for the logarithm of 0. Other sums stop at the second, short of where EXP would give 0.
    DECLARE @LogOfZero float = -1e6, @LeastLog float = -700;

    WITH Doubt AS
    (
        SELECT LeftKey, RightKey, Agrees, COALESCE(LOG(NULLIF(1 - COALESCE(Reliability, @Reliability), 0)), @LogOfZero) AS LogDoubt
        FROM #er_KeyVerdict
    ),
    Summed AS
    (
        SELECT LeftKey, RightKey, ROUND(SUM(Agrees * LogDoubt), 13) AS LogA, ROUND(SUM((1 - Agrees) * LogDoubt), 13) AS LogD
        FROM Doubt
        GROUP BY LeftKey, RightKey
    ),
    Product AS
    (
        SELECT
            LeftKey, RightKey,
            CASE WHEN LogA <= @LogOfZero THEN 0 WHEN LogA < @LeastLog THEN EXP(@LeastLog) ELSE EXP(LogA) END AS A,
            CASE WHEN LogD <= @LogOfZero THEN 0 WHEN LogD < @LeastLog THEN EXP(@LeastLog) ELSE EXP(LogD) END AS D
        FROM Summed
    )
    INSERT #er_Mass (LeftKey, RightKey, Link, Unlink, Conflict)
    SELECT p.LeftKey, p.RightKey, COALESCE((1 - p.A) * p.D / n.Total, 0), COALESCE((1 - p.D) * p.A / n.Total, 0), (1 - p.A) * (1 - p.D)
    FROM Product AS p
    CROSS APPLY (SELECT CASE WHEN @Rule = N'Yager' THEN 1 ELSE NULLIF(p.A + p.D - p.A * p.D, 0) END AS Total) AS n;
END;
