-- A job file's decisions or labelled pairs. A record that is not loaded has no key.
-- IsStranger says that an id means another record here: a third of its values are new or, for a row number, any.
CREATE FUNCTION er_internal.FilePairs (@JobId int, @Items nvarchar(max))
RETURNS TABLE
AS
RETURN
    WITH Pair AS
    (
        SELECT
            CAST(item.[key] AS int) AS Number,
            ls.SourceId AS LeftSourceId, p.leftId COLLATE Latin1_General_100_BIN2 AS LeftId, l.RecordKey AS LeftKey, p.leftMarks AS LeftMarks,
            rs.SourceId AS RightSourceId, p.rightId COLLATE Latin1_General_100_BIN2 AS RightId, r.RecordKey AS RightKey, p.rightMarks AS RightMarks,
            CAST(IIF(p.isSame = N'false', 0, 1) AS bit) AS IsSame,
            p.decidedBy COLLATE Latin1_General_100_BIN2 AS DecidedBy,
            CONVERT(datetime2(3), p.decidedAt, 121) AS DecidedAt
        FROM OPENJSON(@Items) AS item
        CROSS APPLY OPENJSON(item.value) WITH
        (
            -- Without a path, Babelfish looks for the name in lower case.
            leftSource nvarchar(128) '$.leftSource', leftId nvarchar(800) '$.leftId', leftMarks bigint '$.leftMarks',
            rightSource nvarchar(128) '$.rightSource', rightId nvarchar(800) '$.rightId', rightMarks bigint '$.rightMarks',
            isSame nvarchar(5) '$.isSame', decidedBy nvarchar(128) '$.decidedBy', decidedAt nvarchar(23) '$.decidedAt'
        ) AS p
        JOIN er_internal.Source AS ls ON ls.Name = p.leftSource COLLATE Latin1_General_100_BIN2
        JOIN er_internal.Source AS rs ON rs.Name = p.rightSource COLLATE Latin1_General_100_BIN2
        LEFT JOIN er_internal.Record AS l ON l.SourceId = ls.SourceId AND l.RecordId = p.leftId COLLATE Latin1_General_100_BIN2
        LEFT JOIN er_internal.Record AS r ON r.SourceId = rs.SourceId AND r.RecordId = p.rightId COLLATE Latin1_General_100_BIN2
    ),
    Numbered AS
    (
        SELECT js.SourceId
        FROM er_internal.JobSource AS js
        CROSS APPLY er_internal.OptionValue(@JobId, N'Ids', js.SourceId, NULL) AS ids
        WHERE js.JobId = @JobId AND ids.Value = N'RowNumbers'
    ),
    Stranger AS
    (
        SELECT DISTINCT p.Number
        FROM Pair AS p
        CROSS APPLY
        (
            VALUES (1, p.LeftSourceId, p.LeftKey, p.LeftMarks), (2, p.RightSourceId, p.RightKey, p.RightMarks)
        ) AS side (Side, SourceId, RecordKey, Marks)
        LEFT JOIN er_internal.RecordMark AS m ON m.SourceId = side.SourceId AND m.RecordKey = side.RecordKey
        LEFT JOIN Numbered AS n ON n.SourceId = side.SourceId
        GROUP BY p.Number, side.Side, side.Marks, n.SourceId
        HAVING 3 * SUM(IIF(m.Mark & side.Marks = 0, 1, 0)) >= COUNT(*)
            OR n.SourceId IS NOT NULL AND SUM(DISTINCT COALESCE(m.Mark, 0)) <> COALESCE(side.Marks, -1)
    )
    SELECT
        p.Number, p.LeftSourceId, p.LeftId, p.RightSourceId, p.RightId,
        IIF(p.LeftKey < p.RightKey, p.LeftKey, p.RightKey) AS LowKey,
        IIF(p.LeftKey < p.RightKey, p.RightKey, p.LeftKey) AS HighKey,
        p.IsSame, p.DecidedBy, p.DecidedAt,
        IIF(s.Number IS NULL, 0, 1) AS IsStranger
    FROM Pair AS p
    LEFT JOIN Stranger AS s ON s.Number = p.Number;
