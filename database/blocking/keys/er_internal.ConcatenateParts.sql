-- Joins the caller's #er_PartValue into #er_KeyValue, one part a round.
CREATE PROCEDURE er_internal.ConcatenateParts
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_PartialKey (Parts int NOT NULL, KeyId int NOT NULL, RecordKey int NOT NULL, Text nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL);

    INSERT #er_PartialKey (Parts, KeyId, RecordKey, Text)
    SELECT 1, KeyId, RecordKey, Text FROM #er_PartValue WHERE PartNumber = 1;

    DECLARE @Part int = 2, @LastPart int = (SELECT MAX(Parts) FROM #er_KeyName);

    WHILE @Part <= @LastPart
    BEGIN
        INSERT #er_PartialKey (Parts, KeyId, RecordKey, Text)
        SELECT DISTINCT @Part, k.KeyId, k.RecordKey, LEFT(k.Text + p.Text, 400)
        FROM #er_PartialKey AS k
        JOIN #er_PartValue AS p ON p.KeyId = k.KeyId AND p.RecordKey = k.RecordKey
        WHERE k.Parts = @Part - 1 AND p.PartNumber = @Part;

        SET @Part += 1;
    END;

    INSERT #er_KeyValue (KeyId, RecordKey, KeyValue)
    SELECT k.KeyId, k.RecordKey, k.Text
    FROM #er_PartialKey AS k
    JOIN #er_KeyName AS n ON n.KeyId = k.KeyId AND n.Parts = k.Parts;
END;
