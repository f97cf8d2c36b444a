-- Brings a job up to date, short of publishing, and adds its figures to the caller's #Figure and #CurvePoint.
-- A job that has only just been blocked is measured as it stands, so that trying a blocker costs no more than that.
CREATE PROCEDURE er_internal.MeasureAgainstTruth
    @JobId int,
    @RunId int,
    @TruthTable nvarchar(4000),
    @TruthIsPartial bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #TruePair (LeftKey int NOT NULL, RightKey int NOT NULL, PRIMARY KEY (LeftKey, RightKey));
    CREATE TABLE #JudgedRecord (RecordKey int NOT NULL PRIMARY KEY, SourceId int NOT NULL, IsCovered int NOT NULL);
    CREATE TABLE #JudgedSources (LeftSourceId int NOT NULL, RightSourceId int NOT NULL, PRIMARY KEY (LeftSourceId, RightSourceId));
    CREATE TABLE #JudgedPair (LeftKey int NOT NULL, RightKey int NOT NULL, IsTrue int NOT NULL, PRIMARY KEY (LeftKey, RightKey));

    DECLARE @UnknownPairs bigint, @AllPairs float, @OnlyBlocked bit = 0;

    SELECT @OnlyBlocked = 1
    FROM er_internal.Job AS j
    JOIN er_internal.Stage AS s ON s.StageNumber = j.CompletedStage
    WHERE j.JobId = @JobId AND s.Name = N'Block';

    EXEC er_internal.EnsureStage @JobId, @RunId, N'Profile';
    EXEC er_internal.ReadTruth @JobId, @TruthTable, @UnknownPairs OUTPUT;

    DECLARE @Stage nvarchar(20) = CASE WHEN @OnlyBlocked = 1 THEN N'Block' ELSE N'Cluster' END;
    EXEC er_internal.EnsureStage @JobId, @RunId, @Stage;

    EXEC er_internal.ChooseJudgedPairs @JobId, @TruthIsPartial, @AllPairs OUTPUT;

    DECLARE @TruePairs float = (SELECT COUNT_BIG(*) FROM #TruePair);

    INSERT #Figure (Position, Stage, Name, Value)
    VALUES (1, N'Truth', N'TruePairs', @TruePairs), (2, N'Truth', N'UnknownPairs', @UnknownPairs), (3, N'Truth', N'AllPairs', @AllPairs);

    EXEC er_internal.MeasureBlocking @TruePairs, @AllPairs;

    IF @OnlyBlocked = 1
        RETURN;

    EXEC er_internal.MeasureLinks @JobId, @TruePairs;
    EXEC er_internal.MeasureCurves @JobId, @TruePairs, @AllPairs;
    EXEC er_internal.MeasureEntities @JobId;
END;
