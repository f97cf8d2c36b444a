-- Gives the caller's #er_UnsettledRecord the records whose #er_PresentContent is their #er_FormerContent, each record once.
-- Exact copies cannot be told apart, so they pair off in order, after those that have kept their id.
CREATE PROCEDURE er_internal.PairEqualContent
    @JobId int,
    @Pass int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE u
    SET FoundKey = u.HolderKey
    FROM #er_UnsettledRecord AS u
    JOIN #er_FormerContent AS f ON f.Pass = @Pass AND f.DecidedKey = u.DecidedKey
    JOIN #er_PresentContent AS p ON p.Pass = @Pass AND p.RecordKey = u.HolderKey AND p.Content = f.Content
    WHERE u.FoundKey IS NULL
        AND (@Pass = 1 OR u.Ids = N'RowNumbers')
        AND NOT EXISTS (SELECT 1 FROM #er_UnsettledRecord AS other WHERE other.FoundKey = u.HolderKey);

    WITH Former AS
    (
        SELECT u.DecidedKey, u.SourceId, f.Content, ROW_NUMBER() OVER (PARTITION BY f.Content ORDER BY LEN(u.RecordId), u.RecordId) AS Place
        FROM #er_UnsettledRecord AS u
        JOIN #er_FormerContent AS f ON f.Pass = @Pass AND f.DecidedKey = u.DecidedKey
        WHERE u.FoundKey IS NULL AND (@Pass = 1 OR u.Ids = N'RowNumbers')
    ),
    Present AS
    (
        SELECT r.RecordKey, r.SourceId, p.Content, ROW_NUMBER() OVER (PARTITION BY p.Content ORDER BY LEN(r.RecordId), r.RecordId) AS Place
        FROM #er_PresentContent AS p
        JOIN er_internal.Record AS r ON r.RecordKey = p.RecordKey
        WHERE p.Pass = @Pass
            AND p.Content IN (SELECT Content FROM #er_FormerContent)
            AND NOT EXISTS (SELECT 1 FROM #er_UnsettledRecord AS u WHERE u.FoundKey = p.RecordKey)
            AND NOT EXISTS
            (
                SELECT 1
                FROM er_internal.DecidedRecord AS d
                WHERE d.JobId = @JobId AND d.SourceId = r.SourceId AND d.RecordId = r.RecordId
                    AND d.DecidedKey NOT IN (SELECT DecidedKey FROM #er_UnsettledRecord)
            )
    )
    UPDATE u
    SET FoundKey = p.RecordKey
    FROM #er_UnsettledRecord AS u
    JOIN Former AS f ON f.DecidedKey = u.DecidedKey
    JOIN Present AS p ON p.SourceId = f.SourceId AND p.Content = f.Content AND p.Place = f.Place;
END;
