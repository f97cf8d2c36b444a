-- Why two records whose score reaches the threshold are in different published entities, as the end of a sentence.
CREATE PROCEDURE er_internal.ExplainSeparation
    @JobId int,
    @LeftKey int,
    @RightKey int,
    @Cause nvarchar(1500) OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Members TABLE
    (
        RecordKey int NOT NULL PRIMARY KEY,
        IsLeft int NOT NULL,
        SourceId int NOT NULL,
        RecordId nvarchar(80) COLLATE Latin1_General_100_BIN2 NOT NULL
    );

    INSERT @Members (RecordKey, IsLeft, SourceId, RecordId)
    SELECT m.RecordKey, IIF(own.RecordKey = @LeftKey, 1, 0), m.SourceId, LEFT(m.RecordId, 80)
    FROM er_internal.EntityMember AS own
    JOIN er_internal.EntityMember AS m ON m.JobId = own.JobId AND m.EntityId = own.EntityId
    WHERE own.JobId = @JobId AND own.RecordKey IN (@LeftKey, @RightKey);

    SET @Cause =
    (
        SELECT MIN(CONCAT(N'that would join ''', l.RecordId, N''' and ''', r.RecordId, N''', which are known to be different.'))
        FROM er_internal.KnownPair AS k
        JOIN @Members AS l ON l.RecordKey = k.LeftKey
        JOIN @Members AS r ON r.RecordKey = k.RightKey
        WHERE k.JobId = @JobId AND k.IsSame = 0 AND l.IsLeft <> r.IsLeft
    );

    IF @Cause IS NULL
        SELECT @Cause = MIN(CONCAT(
            N'that would join ''', pair.LeftId, N''' and ''', pair.RightId, N''' of ', s.Source, N', which is taken to have no duplicates.',
            N' The option Duplicates changes that.'))
        FROM
        (
            SELECT SourceId, MAX(IIF(IsLeft = 1, RecordId, N'')) AS LeftId, MAX(IIF(IsLeft = 0, RecordId, N'')) AS RightId
            FROM @Members
            GROUP BY SourceId
            HAVING MIN(IsLeft) < MAX(IsLeft)
        ) AS pair
        JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = pair.SourceId AND js.HasDuplicates = 0
        JOIN er_internal.PublishedSource AS s ON s.JobId = @JobId AND s.SourceId = pair.SourceId;

    IF @Cause IS NOT NULL
        RETURN;

    DECLARE @Threshold float = (SELECT Threshold FROM er_internal.LinkThreshold WHERE JobId = @JobId);
    DECLARE @Pairs bigint = (SELECT CAST(SUM(IsLeft) AS bigint) * SUM(1 - IsLeft) FROM @Members), @Links bigint, @Weakest nvarchar(300);
    DECLARE @Barred nvarchar(300);

    WITH Across AS
    (
        SELECT
            s.Score, s.IsBarred, l.RecordId AS LeftId, r.RecordId AS RightId,
            ROW_NUMBER() OVER (ORDER BY s.Score, s.LeftKey, s.RightKey) AS Place
        FROM er_internal.PairScore AS s
        JOIN @Members AS l ON l.RecordKey = s.LeftKey
        JOIN @Members AS r ON r.RecordKey = s.RightKey
        WHERE s.JobId = @JobId AND l.IsLeft <> r.IsLeft
    )
    SELECT
        @Links = SUM(IIF(Score >= @Threshold, 1, 0)),
        @Barred = MAX(IIF(IsBarred = 1, CONCAT(N'that would join ''', LeftId, N''' and ''', RightId, N''', which have a telling difference.'), N'')),
        @Weakest = MAX(IIF(
            Place = 1 AND Score < @Threshold, CONCAT(N' ''', LeftId, N''' and ''', RightId, N''' score ', er_internal.FloatAsText(Score, 2), N'.'), N''))
    FROM Across;

    SET @Cause = COALESCE(
        NULLIF(@Barred, N''),
        CONCAT(N'their entities disagree on the whole: ', @Links, N' of the ', @Pairs, N' pairs between them would link.', @Weakest));
END;
