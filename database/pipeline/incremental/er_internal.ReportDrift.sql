-- Warns when the records have moved away from those that the model learnt from. Retraining clears the warnings.
CREATE PROCEDURE er_internal.ReportDrift
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @MostTurnover float = 0.25, @MostShift float = 0.3, @FewestRecords int = 50;
    DECLARE @Advice nvarchar(100) = N'Call er.Resolve with @Retrain = 1.';

    CREATE TABLE #er_Turnover (SourceId int NOT NULL PRIMARY KEY, NewRecords int NOT NULL, Share float NULL);
    CREATE TABLE #er_NewValues (PredicateId int NOT NULL PRIMARY KEY, Records int NOT NULL, Unseen int NOT NULL);

    INSERT #er_Turnover (SourceId, NewRecords, Share)
    SELECT SourceId, Records - KnownRecords, 1 - 1e0 * KnownRecords / NULLIF(IIF(Records > ProfiledRecords, Records, ProfiledRecords), 0)
    FROM er_internal.SourceTurnover
    WHERE JobId = @JobId;

    -- Value ids only rise, so one above the mark is a text that the model never saw.
    INSERT #er_NewValues (PredicateId, Records, Unseen)
    SELECT t.PredicateId, COUNT(*), SUM(IIF(t.ValueId > js.ProfiledValueId, 1, 0))
    FROM er_internal.JobSource AS js
    JOIN er_internal.Record AS r ON r.SourceId = js.SourceId AND r.Version > js.ProfiledVersion
    JOIN er_internal.Triple AS t ON t.SourceId = r.SourceId AND t.RecordKey = r.RecordKey
    WHERE js.JobId = @JobId AND NOT EXISTS (SELECT 1 FROM er_internal.MissingValue AS m WHERE m.JobId = @JobId AND m.ValueId = t.ValueId)
    GROUP BY t.PredicateId;

    EXEC er_internal.ClearFindings @JobId, @FindingId = N'Drift';

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Profile', N'Drift', N'Warning',
        CONCAT(N'In ', s.Name, N', ', CAST(100 * t.Share AS int), N'% of the records have come, gone or changed since training.'),
        @Advice
    FROM #er_Turnover AS t
    JOIN er_internal.Source AS s ON s.SourceId = t.SourceId
    WHERE t.Share >= @MostTurnover;

    -- Chance alone brings no more unseen values than the share of distinct ones, which is the discriminability.
    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Profile', N'Drift', N'Warning',
        CONCAT(N'In ', s.Name, N', ', p.Name,
            IIF(ABS(recent.Coverage - pp.Coverage) >= @MostShift,
                CONCAT(N' is filled in ', CAST(100 * recent.Coverage AS int), N'% of the records since training, against ',
                    CAST(100 * pp.Coverage AS int), N'% before.'),
                CONCAT(N' has unfamiliar values in ', CAST(100 * recent.Unseen AS int), N'% of the records since training.'))),
        @Advice
    FROM er_internal.PropertyProfile AS pp
    JOIN er_internal.Predicate AS p ON p.PredicateId = pp.PredicateId
    JOIN er_internal.Source AS s ON s.SourceId = pp.SourceId
    JOIN #er_Turnover AS t ON t.SourceId = pp.SourceId AND t.NewRecords >= @FewestRecords
    LEFT JOIN #er_NewValues AS n ON n.PredicateId = pp.PredicateId
    CROSS APPLY
    (
        SELECT 1e0 * COALESCE(n.Records, 0) / NULLIF(t.NewRecords, 0) AS Coverage, 1e0 * n.Unseen / NULLIF(t.NewRecords, 0) AS Unseen
    ) AS recent
    WHERE pp.JobId = @JobId
        AND (ABS(recent.Coverage - pp.Coverage) >= @MostShift OR (pp.Role = N'Match' AND recent.Unseen - pp.Discriminability >= @MostShift));

    DECLARE @Message nvarchar(2000) =
    (
        SELECT CONCAT(N'Drift: ', MIN(Finding), N' ', @Advice) FROM er_internal.Finding WHERE JobId = @JobId AND FindingId = N'Drift' HAVING COUNT(*) > 0
    );
    IF @Message IS NOT NULL
        EXEC er_internal.Say @Message;
END;
