-- Fits a logistic curve to the caller's #er_Outcome by Newton's method, starting from the parameters given.
CREATE PROCEDURE er_internal.FitLogistic
    @Intercept float OUTPUT,
    @Slope float OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- The ridge keeps the slope finite when the outcomes are perfectly separated.
    DECLARE @Ridge float = 0.002, @Steps int = 0, @Move float = 1;
    DECLARE @G0 float, @G1 float, @H00 float, @H01 float, @H11 float, @Determinant float, @D0 float, @D1 float, @Damping float;

    WHILE @Steps < 30 AND @Move > 0.01
    BEGIN
        SELECT
            @G0 = SUM(o.Successes - o.Trials * fit.Share),
            @G1 = SUM((o.Successes - o.Trials * fit.Share) * o.X) - @Ridge * @Slope,
            @H00 = SUM(o.Trials * fit.Share * (1 - fit.Share)) + @Ridge,
            @H01 = SUM(o.Trials * fit.Share * (1 - fit.Share) * o.X),
            @H11 = SUM(o.Trials * fit.Share * (1 - fit.Share) * o.X * o.X) + @Ridge
        FROM #er_Outcome AS o
        CROSS APPLY (SELECT 1 / (1 + EXP(-@Intercept - @Slope * o.X)) AS Share) AS fit;

        SET @Determinant = @H00 * @H11 - @H01 * @H01;
        SET @D0 = (@H11 * @G0 - @H01 * @G1) / @Determinant;
        SET @D1 = (@H00 * @G1 - @H01 * @G0) / @Determinant;

        -- A full step from far away can overshoot.
        SET @Move = ABS(@D0) + ABS(@D1) / 4;
        SET @Damping = IIF(@Move > 3, 3 / @Move, 1e0);
        SET @Intercept = ROUND(@Intercept + @Damping * @D0, 6);
        SET @Slope = ROUND(@Slope + @Damping * @D1, 6);
        SET @Steps += 1;
    END;
END;
