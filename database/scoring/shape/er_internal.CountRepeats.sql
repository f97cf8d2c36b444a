-- Fills the caller's #er_Repeats from the job's near pairs and answers. A row repeats another if its best partner is the other's too,
-- and it is as like that partner as sure pairs are, with nothing that tells them apart.
CREATE PROCEDURE er_internal.CountRepeats
    @JobId int,
    @ByNames int -- 0 where other columns bear a pair out, so that its names can be less alike.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Close int = IIF(@ByNames = 1, 880, 800), @Nearly float = IIF(@ByNames = 1, 0.8, 0.65), @MostAdded int = 1000;
    DECLARE @Layout nvarchar(32), @Records int, @Uses nvarchar(32) = (SELECT Uses FROM er_internal.JobScorer WHERE JobId = @JobId);
    DECLARE @Model nvarchar(200) = (SELECT LEFT(Model, 200) FROM er_internal.PackedModel(@JobId));

    SELECT @Layout = Layout, @Records = Records, @Uses = IIF(CHARINDEX(N'N', @Uses) = 0, REPLACE(@Uses, N'I', N'N'), @Uses)
    FROM er_internal.JobProfile
    WHERE JobId = @JobId;

    CREATE TABLE #er_AddedRecord (RecordKey int NOT NULL PRIMARY KEY);
    -- Answer is 1 for the same, -1 for different and 0 for none.
    CREATE TABLE #er_Claim
    (
        LeftKey int NOT NULL, RightKey int NOT NULL, IsSure int NOT NULL, Answer int NOT NULL, IsBarred bit NOT NULL,
        Features nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL
    );

    INSERT #er_AddedRecord (RecordKey)
    SELECT DISTINCT side.RecordKey
    FROM er_internal.Answer AS a
    CROSS APPLY (VALUES (a.LeftKey), (a.RightKey)) AS side (RecordKey)
    WHERE a.JobId = @JobId AND a.IsSame = 1;

    -- The near pairs know nothing of the rows that came since, and lose those that went.
    IF (SELECT LastBatch FROM er_internal.Job WHERE JobId = @JobId) > 1
        INSERT #er_AddedRecord (RecordKey)
        SELECT TOP (@MostAdded) r.RecordKey
        FROM er_internal.JobRecord AS r
        WHERE r.JobId = @JobId AND r.RecordKey NOT IN (SELECT RecordKey FROM #er_AddedRecord)
        ORDER BY ROW_NUMBER() OVER (PARTITION BY r.SourceId ORDER BY r.Fingerprint, r.RecordKey), r.SourceId;

    -- These are outside the sample, so they bring their own rivals.
    WITH Offered AS
    (
        SELECT LeftKey, RightKey, CAST(IsSure AS int) AS IsSure, 0 AS Answer FROM er_internal.NearPair WHERE JobId = @JobId
        UNION ALL
        SELECT LeftKey, RightKey, 0, IIF(IsSame = 1, 1, -1) FROM er_internal.Answer WHERE JobId = @JobId
        UNION ALL
        SELECT LeftKey, RightKey, 0, 0 FROM er_internal.CandidatePair WHERE JobId = @JobId AND LeftKey IN (SELECT RecordKey FROM #er_AddedRecord)
        UNION ALL
        SELECT LeftKey, RightKey, 0, 0 FROM er_internal.CandidatePair WHERE JobId = @JobId AND RightKey IN (SELECT RecordKey FROM #er_AddedRecord)
    )
    INSERT #er_Claim (LeftKey, RightKey, IsSure, Answer, IsBarred, Features)
    SELECT
        o.LeftKey, o.RightKey, o.IsSure, o.Answer, er_internal.IsToldApart(er_internal.ComparePair(a.Packed, b.Packed, @Layout), @Model),
        er_internal.LikenessFeatures(a.Packed, b.Packed, @Layout, @Uses, @Records)
    FROM (SELECT LeftKey, RightKey, MAX(IsSure) AS IsSure, SUM(Answer) AS Answer FROM Offered GROUP BY LeftKey, RightKey) AS o
    JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = o.LeftKey
    JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = o.RightKey
    WHERE IIF(a.SourceId = b.SourceId, 0, 1) = 1;

    DECLARE @Likeness int = (SELECT Place FROM er_internal.Feature WHERE Name = N'Likeness');
    DECLARE @OtherColumns int = (SELECT Place FROM er_internal.Feature WHERE Name = N'OtherColumns');
    DECLARE @SameName int = (SELECT Place FROM er_internal.Feature WHERE Name = N'SameName');

    -- Exact copies join anyway, and count once. A namesake whose other columns differ claims nothing.
    WITH Claim AS
    (
        SELECT
            own.SourceId, own.Fingerprint, partner.SourceId AS PartnerSourceId, partner.Fingerprint AS Partner, MAX(c.Answer) AS Answer,
            MAX(CAST(1000 * er_internal.VectorValue(c.Features, @Likeness) AS int)) AS Likeness, MAX(c.IsSure) AS IsSure,
            MAX(CAST(er_internal.VectorValue(c.Features, @SameName) AS int)) AS HasSameName
        FROM #er_Claim AS c
        CROSS APPLY (VALUES (c.LeftKey, c.RightKey), (c.RightKey, c.LeftKey)) AS side (OwnKey, PartnerKey)
        JOIN er_internal.JobRecord AS own ON own.JobId = @JobId AND own.RecordKey = side.OwnKey
        JOIN er_internal.JobRecord AS partner ON partner.JobId = @JobId AND partner.RecordKey = side.PartnerKey
        WHERE c.Answer <> 0 OR (c.IsBarred = 0 AND er_internal.VectorValue(c.Features, @OtherColumns) > -0.1)
        GROUP BY own.SourceId, own.Fingerprint, partner.SourceId, partner.Fingerprint
    ),
    Preferred AS
    (
        SELECT SourceId, Fingerprint, PartnerSourceId, Partner, Answer, Likeness, HasSameName,
            ROW_NUMBER() OVER (PARTITION BY SourceId, Fingerprint, PartnerSourceId ORDER BY IIF(Answer = 1, 0, 1), Likeness DESC, Partner) AS Preference,
            SUM(IsSure * Likeness) OVER () / (1e-9 + SUM(IsSure) OVER ()) AS Usual
        FROM Claim
    ),
    Placed AS
    (
        SELECT SourceId, Answer, HasSameName, IIF(Answer >= 0 AND (Likeness >= @Close OR (Usual > 0 AND Likeness >= Usual)), 1, 0) AS IsClose,
            IIF(ROW_NUMBER() OVER (PARTITION BY SourceId, PartnerSourceId, Partner ORDER BY IIF(Answer < 0, 1, 0), Likeness DESC, Answer, Fingerprint) > 1, 1, 0) AS IsSecond,
            IIF(Likeness >= @Nearly * MAX(Likeness) OVER (PARTITION BY SourceId, PartnerSourceId, Partner), 1, 0) AS IsNearBest,
            -- An answer shows a repeat only beside a claim that is confirmed too, or plainly better. It may be that claim which is wrong.
            IIF(SUM(IIF(Answer = 1, 1, 0)) OVER (PARTITION BY SourceId, PartnerSourceId, Partner) > 1
                OR MAX(IIF(Answer >= 0 AND HasSameName = 1, Likeness, 0)) OVER (PARTITION BY SourceId, PartnerSourceId, Partner) > Likeness, 1, 0) AS HasSurer
        FROM Preferred
        WHERE Preference = 1
    )
    INSERT #er_Repeats (SourceId, Claims, Matches, Repeats, Namesakes, Answered)
    SELECT
        SourceId, COUNT(*), SUM(IsClose), SUM(IsSecond * IsClose * IsNearBest), SUM(IsSecond * IsClose * IsNearBest * HasSameName),
        SUM(IsSecond * HasSurer * Answer)
    FROM Placed
    GROUP BY SourceId;
END;
