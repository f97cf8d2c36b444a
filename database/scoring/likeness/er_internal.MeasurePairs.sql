-- Fills the caller's #er_MeasuredPair with the likeness of the pairs of its #er_WantedPair. First is the earlier source's record.
CREATE PROCEDURE er_internal.MeasurePairs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Layout nvarchar(32), @Records int, @Uses nvarchar(32) = (SELECT Uses FROM er_internal.JobScorer WHERE JobId = @JobId);
    SELECT @Layout = Layout, @Records = Records FROM er_internal.JobProfile WHERE JobId = @JobId;

    INSERT #er_MeasuredPair (LeftKey, RightKey, FirstKey, SecondKey, FirstSourceId, SecondSourceId, IsCopy, Features)
    SELECT
        p.LeftKey, p.RightKey,
        IIF(a.SourceId <= b.SourceId, p.LeftKey, p.RightKey), IIF(a.SourceId <= b.SourceId, p.RightKey, p.LeftKey),
        IIF(a.SourceId <= b.SourceId, a.SourceId, b.SourceId), IIF(a.SourceId <= b.SourceId, b.SourceId, a.SourceId),
        IIF(a.SourceId = b.SourceId AND a.Fingerprint = b.Fingerprint, 1, 0),
        er_internal.LikenessFeatures(a.Packed, b.Packed, @Layout, @Uses, @Records)
    FROM #er_WantedPair AS p
    JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = p.LeftKey
    JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = p.RightKey
    OPTION (RECOMPILE);
END;
