-- The work of er.Evaluate. Each measure adds its figures to #Figure.
CREATE PROCEDURE er_internal.EvaluateJob
    @Job nvarchar(4000),
    @TruthTable nvarchar(4000),
    @TruthIsPartial bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int, @RunId int;
    EXEC er_internal.BeginRun @Job, N'Evaluate', @JobId OUTPUT, @RunId OUTPUT;

    BEGIN TRY
        CREATE TABLE #Figure (Position int NOT NULL PRIMARY KEY, Stage nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL, Name nvarchar(40) COLLATE Latin1_General_100_BIN2 NOT NULL, Value float NULL);
        CREATE TABLE #CurvePoint (Threshold float NOT NULL PRIMARY KEY, TruePositives bigint NOT NULL, FalsePositives bigint NOT NULL, Recall float NOT NULL, FalsePositiveRate float NULL);

        IF @TruthTable IS NULL
            EXEC er_internal.MeasureSample @JobId;
        ELSE
            EXEC er_internal.MeasureAgainstTruth @JobId, @RunId, @TruthTable, @TruthIsPartial;

        BEGIN TRANSACTION;

        DELETE er_internal.Metric WHERE JobId = @JobId;
        DELETE er_internal.CurvePoint WHERE JobId = @JobId;

        INSERT er_internal.Metric (JobId, Position, RunId, Stage, Name, Value)
        SELECT @JobId, ROW_NUMBER() OVER (ORDER BY Position), @RunId, Stage, Name, Value FROM #Figure;

        INSERT er_internal.CurvePoint (JobId, Threshold, TruePositives, FalsePositives, Recall, FalsePositiveRate)
        SELECT @JobId, Threshold, TruePositives, FalsePositives, Recall, FalsePositiveRate FROM #CurvePoint;

        COMMIT;

        EXEC er_internal.EndRun @Job, @RunId;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        EXEC er_internal.FailRun @Job, @RunId;
        THROW;
    END CATCH;

    SELECT Stage, Name AS Metric, Value FROM #Figure ORDER BY Position;
END;
