-- The caller's #er_JobCell as a job file, with one line for each object so that two files can be compared.
CREATE PROCEDURE er_internal.WriteJobCells
    @Json nvarchar(max) OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Line nchar(1) = NCHAR(10), @Checksum nvarchar(20), @Round int = 0, @Pieces int;
    EXEC er_internal.SumJobCells @Checksum OUTPUT;

    CREATE TABLE #er_JsonPiece
    (
        Round int NOT NULL,
        Place int NOT NULL,
        Text nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
        PRIMARY KEY (Round, Place)
    );

    WITH Placed AS
    (
        SELECT
            c.Section, c.Field, c.Value, f.Kind,
            ROW_NUMBER() OVER (ORDER BY f.Position / 100, c.Item, f.Position) - 1 AS Place,
            ROW_NUMBER() OVER (PARTITION BY c.Section ORDER BY c.Item, f.Position) AS InSection,
            ROW_NUMBER() OVER (PARTITION BY c.Section, c.Item ORDER BY f.Position) AS InItem,
            COUNT(*) OVER (PARTITION BY c.Section) AS Cells
        FROM #er_JobCell AS c
        JOIN er_internal.JobFileField AS f ON f.Section = c.Section AND f.Field = c.Field
    )
    INSERT #er_JsonPiece (Round, Place, Text)
    SELECT
        0,
        Place,
        CONCAT(
            CASE
                WHEN Section = N'' THEN CONCAT(N',', @Line, N'  ')
                WHEN InSection = 1 THEN CONCAT(N',', @Line, N'  "', Section, N'": [', @Line, N'    {')
                WHEN InItem = 1 THEN CONCAT(N'},', @Line, N'    {')
                ELSE N', '
            END,
            N'"', Field, N'": ',
            IIF(Kind IN (N'Whole', N'Number', N'Flag'), Value, N'"' + STRING_ESCAPE(CAST(Value AS nvarchar(max)), 'json') + N'"'),
            IIF(Section <> N'' AND InSection = Cells, CONCAT(N'}', @Line, N'  ]'), N''))
    FROM Placed;

    SET @Pieces = @@ROWCOUNT;

    -- Neighbours are joined until one piece is left, because STRING_AGG promises no order without WITHIN GROUP.
    WHILE @Pieces > 1
    BEGIN
        INSERT #er_JsonPiece (Round, Place, Text)
        SELECT @Round + 1, l.Place / 2, CONCAT(l.Text, r.Text)
        FROM #er_JsonPiece AS l
        LEFT JOIN #er_JsonPiece AS r ON r.Round = @Round AND r.Place = l.Place + 1
        WHERE l.Round = @Round AND l.Place % 2 = 0;

        SET @Pieces = @@ROWCOUNT;
        SET @Round += 1;
    END;

    SELECT @Json = CONCAT(
        N'{', @Line, N'  "format": "er-job",', @Line, N'  "version": 1,', @Line, N'  "checksum": "', @Checksum, N'"', Text, @Line, N'}')
    FROM #er_JsonPiece
    WHERE Round = @Round;
END;
