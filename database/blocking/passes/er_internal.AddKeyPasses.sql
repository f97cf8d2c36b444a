-- Builds the keys of the caller's #er_KeyPart, and makes each a pass of er_internal.RunBlocking.
CREATE PROCEDURE er_internal.AddKeyPasses
    @JobId int,
    @CallNumber int,
    @Pairing nvarchar(10)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.BuildKeyValues @JobId;

    DECLARE @KeyId int = 1, @KeyName nvarchar(400), @PassId int;

    WHILE EXISTS (SELECT 1 FROM #er_KeyName WHERE KeyId = @KeyId)
    BEGIN
        SELECT @KeyName = KeyName FROM #er_KeyName WHERE KeyId = @KeyId;
        EXEC er_internal.AddPass @CallNumber, @KeyName, @Pairing, @PassId OUTPUT;
        SET @KeyId += 1;
    END;

    DECLARE @PassBefore int = @PassId - (@KeyId - 1);

    INSERT #er_PassValue (PassId, KeyValue, RecordKey)
    SELECT @PassBefore + KeyId, KeyValue, RecordKey FROM #er_KeyValue;

    INSERT #er_BlockingFinding (FindingId, Severity, Finding, Details)
    SELECT
        N'KeyHasNoValues', N'Warning', CONCAT(N'The key ', k.KeyName, N' has no value in the source ', s.Name, N'.'),
        N'Check its transform. Where the property has another name in that source, give it as @OtherProperty.'
    FROM
    (
        SELECT k.KeyId, r.SourceId FROM #er_KeyName AS k CROSS JOIN (SELECT DISTINCT SourceId FROM #er_KeyedRecord) AS r
        EXCEPT
        SELECT v.KeyId, r.SourceId FROM #er_KeyValue AS v JOIN #er_KeyedRecord AS r ON r.RecordKey = v.RecordKey
    ) AS unkeyed
    JOIN #er_KeyName AS k ON k.KeyId = unkeyed.KeyId
    JOIN er_internal.Source AS s ON s.SourceId = unkeyed.SourceId;
END;
