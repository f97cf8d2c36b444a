-- Applies the keys of the caller's #er_KeyPart to its #er_KeyedRecord, filling #er_KeyName and #er_KeyValue.
-- A record gets every combination of its parts' values, and so none if it lacks a part.
CREATE PROCEDURE er_internal.BuildKeyValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_RecordValue (ValueId bigint NOT NULL, RecordKey int NOT NULL);
    CREATE TABLE #er_ValueText (PredicateId int NOT NULL, ValueId bigint NOT NULL, Text nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_TransformInput
    (
        KeyId int NOT NULL,
        PartNumber int NOT NULL,
        ValueId bigint NOT NULL,
        Transform nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Length int NOT NULL,
        Text nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL
    );
    CREATE TABLE #er_TransformOutput (KeyId int NOT NULL, PartNumber int NOT NULL, ValueId bigint NOT NULL, Text nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL);
    CREATE TABLE #er_PartValue (KeyId int NOT NULL, PartNumber int NOT NULL, RecordKey int NOT NULL, Text nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL);

    INSERT #er_KeyName (KeyId, KeyName, Parts)
    SELECT ROW_NUMBER() OVER (ORDER BY KeyName), KeyName, MAX(PartNumber) FROM #er_KeyPart GROUP BY KeyName;

    EXEC er_internal.GatherKeyInput @JobId;

    -- Each distinct value is transformed once, however many records hold it.
    INSERT #er_TransformInput (KeyId, PartNumber, ValueId, Transform, Length, Text)
    SELECT k.KeyId, p.PartNumber, v.ValueId, p.Transform, p.Length, v.Text
    FROM #er_KeyPart AS p
    JOIN #er_KeyName AS k ON k.KeyName = p.KeyName
    JOIN #er_ValueText AS v ON v.PredicateId = p.PredicateId;

    EXEC er_internal.TransformValues;

    INSERT #er_PartValue (KeyId, PartNumber, RecordKey, Text)
    SELECT DISTINCT o.KeyId, o.PartNumber, v.RecordKey, LEFT(o.Text, 400)
    FROM #er_TransformOutput AS o
    JOIN #er_RecordValue AS v ON v.ValueId = o.ValueId
    WHERE o.Text <> N'';

    EXEC er_internal.ConcatenateParts;
END;
