-- Adds a job's figures against the caller's #er_TruePair to its #er_Figure and #er_CurvePoint.
CREATE PROCEDURE er_internal.MeasureAgainstTruth
    @JobId int,
    @TruthIsPartial bit,
    @UnknownPairs bigint,
    @OnlyBlocked bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_JudgedRecord (RecordKey int NOT NULL PRIMARY KEY, SourceId int NOT NULL, IsCovered int NOT NULL);
    CREATE TABLE #er_JudgedSources (LeftSourceId int NOT NULL, RightSourceId int NOT NULL, PRIMARY KEY (LeftSourceId, RightSourceId));
    CREATE TABLE #er_JudgedPair (LeftKey int NOT NULL, RightKey int NOT NULL, IsTrue int NOT NULL, PRIMARY KEY (LeftKey, RightKey));

    DECLARE @AllPairs float;

    EXEC er_internal.ChooseJudgedPairs @JobId, @TruthIsPartial, @AllPairs OUTPUT;

    DECLARE @TruePairs float = (SELECT COUNT_BIG(*) FROM #er_TruePair);

    INSERT #er_Figure (Position, Stage, Name, Value)
    VALUES (1, N'Truth', N'TruePairs', @TruePairs), (2, N'Truth', N'UnknownPairs', @UnknownPairs), (3, N'Truth', N'AllPairs', @AllPairs);

    EXEC er_internal.MeasureBlocking @TruePairs, @AllPairs;

    IF @OnlyBlocked = 1
        RETURN;

    EXEC er_internal.MeasureLinks @JobId, @TruePairs;
    EXEC er_internal.MeasureCurves @JobId, @TruePairs, @AllPairs;
    EXEC er_internal.MeasureEntities @JobId;
END;
