-- Refuses a list that names something which is no column of the job's sources (of one, unless @SourceId is 0),
-- or that would leave a source with nothing to compare.
CREATE PROCEDURE er_internal.CheckColumnList
    @JobId int,
    @SourceId int,
    @Option nvarchar(30),
    @List nvarchar(4000)
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Columns TABLE (SourceId int NOT NULL, Name nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL, IsListed int NOT NULL);

    INSERT @Columns (SourceId, Name, IsListed)
    SELECT p.SourceId, p.Name, listed.IsListed
    FROM er_internal.JobSource AS js
    JOIN er_internal.Predicate AS p ON p.SourceId = js.SourceId
    CROSS APPLY er_internal.ListedName(@List, p.Name) AS listed
    WHERE js.JobId = @JobId AND @SourceId IN (0, js.SourceId);

    -- A column's own name may have commas, and then stands for several items.
    DECLARE @Unknown nvarchar(4000) =
    (
        SELECT MIN(TRIM(item.value))
        FROM STRING_SPLIT(@List, N',') AS item
        WHERE NOT EXISTS
        (
            SELECT 1
            FROM @Columns AS c
            CROSS APPLY er_internal.ListedName(c.Name, item.value) AS part
            WHERE c.IsListed = 1 AND part.IsListed = 1
        )
    );
    IF @Unknown IS NOT NULL
        EXEC er_internal.Fail 51651, N'{0} names {1}, which is no column of the job''s sources. Leave ids out: they are never compared.', @Option, @Unknown;

    DECLARE @Emptied nvarchar(128) =
    (
        SELECT MIN(s.Name)
        FROM er_internal.Source AS s
        WHERE s.SourceId IN (SELECT SourceId FROM @Columns)
            AND s.SourceId NOT IN (SELECT SourceId FROM @Columns WHERE IsListed = IIF(@Option = N'Columns', 1, 0))
    );
    IF @Emptied IS NOT NULL
        EXEC er_internal.Fail 51652, N'{0} leaves {1} with no column to compare.', @Option, @Emptied;
END;
