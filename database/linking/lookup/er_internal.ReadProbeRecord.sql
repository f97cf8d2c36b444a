-- Reads a JSON object into the caller's #RawValue and #RawTriple, as record 1. An array gives a property several values.
CREATE PROCEDURE er_internal.ReadProbeRecord
    @JobId int,
    @SourceId int,
    @Record nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #ProbeProperty (Position int NOT NULL, Name nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL, Value nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL, Type int NOT NULL);
    CREATE TABLE #StagedPredicate (Position int NOT NULL, PredicateId int NOT NULL);

    -- OPENJSON's types.
    DECLARE @Boolean int = 3, @Array int = 4, @Object int = 5, @Name nvarchar(4000);

    IF LEN(@Record) > 1000000
        EXEC er_internal.Fail 51423, N'@Record is too long: it may have 1,000,000 characters.';

    IF NOT EXISTS (SELECT 1 FROM er_internal.JsonKind(@Record) WHERE Kind = N'Object')
        EXEC er_internal.Fail 51424, N'@Record must be one well-formed JSON object of properties and their values, not {0}.', @Record;

    INSERT #ProbeProperty (Position, Name, Value, Type)
    SELECT ROW_NUMBER() OVER (ORDER BY (SELECT NULL)), [key], value, type FROM OPENJSON(@Record);

    IF EXISTS (SELECT 1 FROM #ProbeProperty WHERE Type >= @Array)
    BEGIN
        INSERT #ProbeProperty (Position, Name, Value, Type)
        SELECT -ROW_NUMBER() OVER (ORDER BY (SELECT NULL)), p.Name, item.value, IIF(item.type = @Array, @Object, item.type)
        FROM #ProbeProperty AS p
        CROSS APPLY OPENJSON(IIF(p.Type = @Array, p.Value, N'[]')) AS item;

        SET @Name = (SELECT MIN(Name) FROM #ProbeProperty WHERE Type = @Object);
        IF @Name IS NOT NULL
            EXEC er_internal.Fail 51425, N'The property {0} of @Record must be a value or an array of values, not nested JSON.', @Name;
    END;

    EXEC er_internal.ResolveProbeProperties @JobId, @SourceId, @Name OUTPUT;
    IF @Name IS NOT NULL
        EXEC er_internal.Fail 51426, N'@Record has the property {0}, which the source lacks. er.Properties lists the properties.', @Name;

    INSERT #RawValue (ValueId, PredicateId, Text)
    SELECT p.Position, s.PredicateId, IIF(p.Type = @Boolean, IIF(p.Value = N'true', N'1', N'0'), LEFT(p.Value, 4000))
    FROM #ProbeProperty AS p
    JOIN #StagedPredicate AS s ON s.Position = p.Position
    WHERE p.Type < @Array AND p.Value <> N'';

    INSERT #RawTriple (RecordKey, ValueId) SELECT 1, ValueId FROM #RawValue;
END;
