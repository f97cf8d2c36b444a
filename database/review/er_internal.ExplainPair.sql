-- The work of er.Explain. There is a row even for two records with no values, to carry the outcome.
CREATE PROCEDURE er_internal.ExplainPair
    @Job nvarchar(4000),
    @LeftId nvarchar(4000),
    @RightId nvarchar(4000),
    @LeftSource nvarchar(4000),
    @RightSource nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @JobId int, @LeftSourceId int, @RightSourceId int;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;
    EXEC er_internal.RequireRecord @JobId, @LeftSource, @LeftId, N'Left', 0, @LeftSourceId OUTPUT;
    EXEC er_internal.RequireRecord @JobId, @RightSource, @RightId, N'Right', 0, @RightSourceId OUTPUT;

    DECLARE @LeftKey int = (SELECT RecordKey FROM er_internal.Record WHERE SourceId = @LeftSourceId AND RecordId = @LeftId);
    DECLARE @RightKey int = (SELECT RecordKey FROM er_internal.Record WHERE SourceId = @RightSourceId AND RecordId = @RightId);

    IF @LeftKey = @RightKey
        EXEC er_internal.Fail 51322, N'Both sides are the record {0}. Name two records.', @LeftId;

    DECLARE @Score float, @IsLinked bit, @Outcome nvarchar(30), @Reason nvarchar(2000);
    EXEC er_internal.ExplainOutcome @JobId, @LeftKey, @RightKey, @Score OUTPUT, @IsLinked OUTPUT, @Outcome OUTPUT, @Reason OUTPUT;
    SET @Reason = CONCAT(@Reason, (SELECT Account FROM er_internal.LikenessAccount(@JobId, @LeftKey, @RightKey)));

    DECLARE @Pattern nvarchar(64) =
    (
        SELECT er_internal.ComparePair(a.Packed, b.Packed, p.Layout)
        FROM er_internal.JobProfile AS p
        JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = @LeftKey
        JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = @RightKey
        WHERE p.JobId = @JobId
    );

    WITH Held AS
    (
        SELECT COALESCE(a.Name, p.Name) AS Property, a.AttributeId, p.Position, t.RecordKey, v.Text
        FROM er_internal.Triple AS t
        JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
        JOIN er_internal.Predicate AS p ON p.PredicateId = t.PredicateId
        LEFT JOIN er_internal.PropertyProfile AS pp ON pp.JobId = @JobId AND pp.PredicateId = t.PredicateId
        LEFT JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.AttributeId = pp.AttributeId
        WHERE t.SourceId IN (@LeftSourceId, @RightSourceId) AND t.RecordKey IN (@LeftKey, @RightKey)
    ),
    Compared AS
    (
        SELECT
            Property,
            AttributeId,
            MIN(Position) AS Position,
            STRING_AGG(CASE WHEN RecordKey = @LeftKey THEN Text END, N' | ') AS LeftValue,
            STRING_AGG(CASE WHEN RecordKey = @RightKey THEN Text END, N' | ') AS RightValue
        FROM Held
        GROUP BY Property, AttributeId
    )
    SELECT
        CAST(ROW_NUMBER() OVER (ORDER BY c.AttributeId, c.Position, c.Property) AS int) AS Position,
        c.Property,
        CAST(c.LeftValue AS nvarchar(4000)) AS LeftValue,
        CAST(c.RightValue AS nvarchar(4000)) AS RightValue,
        CAST(COALESCE(e.Description, N'not compared') AS nvarchar(100)) AS Agreement,
        e.Weight,
        @Score AS Score,
        @IsLinked AS IsLinked,
        @Outcome AS Outcome,
        @Reason AS Reason
    FROM (VALUES (1)) AS always (Answer)
    LEFT JOIN Compared AS c ON always.Answer = 1
    LEFT JOIN er_internal.PairEvidence(@JobId, @Pattern) AS e ON e.AttributeId = c.AttributeId
    ORDER BY 1;
END;
