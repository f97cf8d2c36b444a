-- The work of er.Evaluate. With a truth, it first brings the job up to date, short of publishing.
-- A job that has only just been blocked is measured as it stands, so that trying a blocker costs no more than that.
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
        CREATE TABLE #er_TruePair (LeftKey int NOT NULL, RightKey int NOT NULL, PRIMARY KEY (LeftKey, RightKey));

        DECLARE @HasTruth bit = IIF(@TruthTable IS NULL, 0, 1), @UnknownPairs bigint, @OnlyBlocked bit = 0;

        IF @HasTruth = 1
        BEGIN
            SELECT @OnlyBlocked = 1
            FROM er_internal.Job AS j
            JOIN er_internal.Stage AS s ON s.StageNumber = j.CompletedStage
            WHERE j.JobId = @JobId AND s.Name = N'Block';

            EXEC er_internal.EnsureStage @JobId, @RunId, N'Profile';
            EXEC er_internal.ReadTruth @JobId, @TruthTable, @UnknownPairs OUTPUT;

            DECLARE @Stage nvarchar(20) = CASE WHEN @OnlyBlocked = 1 THEN N'Block' ELSE N'Cluster' END;
            EXEC er_internal.EnsureStage @JobId, @RunId, @Stage;
        END;

        EXEC er_internal.MeasureJob @JobId, @RunId, @HasTruth, @TruthIsPartial, @UnknownPairs, @OnlyBlocked;

        SELECT Position, Stage, Name, Value INTO #er_Result FROM er_internal.Metric WHERE JobId = @JobId;

        EXEC er_internal.EndRun @Job, @RunId;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        EXEC er_internal.FailRun @Job, @RunId;
        THROW;
    END CATCH;

    SELECT Stage, Name AS Metric, Value FROM #er_Result ORDER BY Position;
END;
