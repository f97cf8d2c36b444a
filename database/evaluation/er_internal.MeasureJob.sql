-- Stores a job's figures: against the caller's #er_TruePair, or else from a reviewed sample. Each measure adds its own to #er_Figure.
CREATE PROCEDURE er_internal.MeasureJob
    @JobId int,
    @RunId int,
    @HasTruth bit,
    @TruthIsPartial bit,
    @UnknownPairs bigint,
    @OnlyBlocked bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Figure (Position int NOT NULL PRIMARY KEY, Stage nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL, Name nvarchar(40) COLLATE Latin1_General_100_BIN2 NOT NULL, Value float NULL);
    CREATE TABLE #er_CurvePoint (Threshold float NOT NULL PRIMARY KEY, TruePositives bigint NOT NULL, FalsePositives bigint NOT NULL, Recall float NOT NULL, FalsePositiveRate float NULL);

    IF @HasTruth = 0
        EXEC er_internal.MeasureSample @JobId;
    ELSE
        EXEC er_internal.MeasureAgainstTruth @JobId, @TruthIsPartial, @UnknownPairs, @OnlyBlocked;

    BEGIN TRANSACTION;

    DELETE er_internal.Metric WHERE JobId = @JobId;
    DELETE er_internal.CurvePoint WHERE JobId = @JobId;

    INSERT er_internal.Metric (JobId, Position, RunId, Stage, Name, Value)
    SELECT @JobId, ROW_NUMBER() OVER (ORDER BY Position), @RunId, Stage, Name, Value FROM #er_Figure;

    INSERT er_internal.CurvePoint (JobId, Threshold, TruePositives, FalsePositives, Recall, FalsePositiveRate)
    SELECT @JobId, Threshold, TruePositives, FalsePositives, Recall, FalsePositiveRate FROM #er_CurvePoint;

    COMMIT;
END;
