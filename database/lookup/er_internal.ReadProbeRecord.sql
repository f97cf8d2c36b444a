-- Reads a JSON object into the caller's #er_RawValue and #er_RawTriple, as record 1. An array gives a property several values.
CREATE PROCEDURE er_internal.ReadProbeRecord
    @JobId int,
    @SourceId int,
    @Record nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ProbeProperty (Position int NOT NULL, Name nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL, Value nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL, Type int NOT NULL);
    CREATE TABLE #er_StagedPredicate (Position int NOT NULL, PredicateId int NOT NULL);

    -- OPENJSON's types.
    DECLARE @Boolean int = 3, @Array int = 4, @Object int = 5, @Name nvarchar(4000);

    IF LEN(@Record) > 1000000
        EXEC er_internal.Fail 51423, N'@Record is too long: it may have 1,000,000 characters.';

    IF NOT EXISTS (SELECT 1 FROM er_internal.JsonKind(@Record) WHERE Kind = N'Object')
        EXEC er_internal.Fail 51424, N'@Record must be one well-formed JSON object of properties and their values, not {0}.', @Record;

    INSERT #er_ProbeProperty (Position, Name, Value, Type)
    SELECT ROW_NUMBER() OVER (ORDER BY (SELECT NULL)), [key], value, type FROM OPENJSON(@Record);

    IF EXISTS (SELECT 1 FROM #er_ProbeProperty WHERE Type >= @Array)
    BEGIN
        INSERT #er_ProbeProperty (Position, Name, Value, Type)
        SELECT -ROW_NUMBER() OVER (ORDER BY (SELECT NULL)), p.Name, item.value, IIF(item.type = @Array, @Object, item.type)
        FROM #er_ProbeProperty AS p
        CROSS APPLY OPENJSON(IIF(p.Type = @Array, p.Value, N'[]')) AS item;

        SET @Name = (SELECT MIN(Name) FROM #er_ProbeProperty WHERE Type = @Object);
        IF @Name IS NOT NULL
            EXEC er_internal.Fail 51425, N'The property {0} of @Record must be a value or an array of values, not nested JSON.', @Name;
    END;

    EXEC er_internal.ResolveProbeProperties @JobId, @SourceId, @Name OUTPUT;
    IF @Name IS NOT NULL
        EXEC er_internal.Fail 51426, N'@Record has the property {0}, which the source lacks. er.Properties lists the properties.', @Name;

    INSERT #er_RawValue (ValueId, PredicateId, Text)
    SELECT p.Position, s.PredicateId, IIF(p.Type = @Boolean, IIF(p.Value = N'true', N'1', N'0'), LEFT(p.Value, 4000))
    FROM #er_ProbeProperty AS p
    JOIN #er_StagedPredicate AS s ON s.Position = p.Position
    WHERE p.Type < @Array AND p.Value <> N'';

    INSERT #er_RawTriple (RecordKey, ValueId) SELECT 1, ValueId FROM #er_RawValue;
END;
