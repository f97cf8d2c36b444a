-- A job file's decisions or labelled pairs. A record that is not loaded has no key.
CREATE FUNCTION er_internal.FilePairs (@Items nvarchar(max))
RETURNS TABLE
AS
RETURN
    SELECT
        CAST(item.[key] AS int) AS Number,
        ls.SourceId AS LeftSourceId, p.leftId COLLATE Latin1_General_100_BIN2 AS LeftId,
        rs.SourceId AS RightSourceId, p.rightId COLLATE Latin1_General_100_BIN2 AS RightId,
        IIF(l.RecordKey < r.RecordKey, l.RecordKey, r.RecordKey) AS LowKey,
        IIF(l.RecordKey < r.RecordKey, r.RecordKey, l.RecordKey) AS HighKey,
        CAST(IIF(p.isSame = N'false', 0, 1) AS bit) AS IsSame,
        p.decidedBy COLLATE Latin1_General_100_BIN2 AS DecidedBy,
        CONVERT(datetime2(3), p.decidedAt, 121) AS DecidedAt
    FROM OPENJSON(@Items) AS item
    CROSS APPLY OPENJSON(item.value) WITH
    (
        leftSource nvarchar(128), leftId nvarchar(800), rightSource nvarchar(128), rightId nvarchar(800),
        isSame nvarchar(5), decidedBy nvarchar(128), decidedAt nvarchar(23)
    ) AS p
    JOIN er_internal.Source AS ls ON ls.Name = p.leftSource COLLATE Latin1_General_100_BIN2
    JOIN er_internal.Source AS rs ON rs.Name = p.rightSource COLLATE Latin1_General_100_BIN2
    LEFT JOIN er_internal.Record AS l ON l.SourceId = ls.SourceId AND l.RecordId = p.leftId COLLATE Latin1_General_100_BIN2
    LEFT JOIN er_internal.Record AS r ON r.SourceId = rs.SourceId AND r.RecordId = p.rightId COLLATE Latin1_General_100_BIN2;
