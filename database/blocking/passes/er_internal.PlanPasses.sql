-- Has each method describe its passes in the tables of er_internal.RunBlocking, then counts their pairs.
-- A method is er_internal.Block_<Name> (@JobId, @CallNumber), and may use the key tables below.
CREATE PROCEDURE er_internal.PlanPasses
    @JobId int,
    @RunId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_KeyPart
    (
        KeyName nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL,
        PartNumber int NOT NULL,
        PredicateId int NOT NULL,
        Transform nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Length int NOT NULL
    );
    CREATE TABLE #er_KeyedRecord (RecordKey int NOT NULL PRIMARY KEY, SourceId int NOT NULL, Side int NOT NULL, Fingerprint bigint NOT NULL, PartitionHash bigint NOT NULL);
    CREATE TABLE #er_KeyName (KeyId int NOT NULL PRIMARY KEY, KeyName nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL, Parts int NOT NULL);
    CREATE TABLE #er_KeyValue (KeyId int NOT NULL, RecordKey int NOT NULL, KeyValue nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL);

    IF @RunId IS NOT NULL
        EXEC er_internal.BeginStep @JobId, @RunId, N'PlanBlocks';

    EXEC er_internal.DropRepeatedCalls;

    DECLARE @CallNumber int = (SELECT MIN(CallNumber) FROM #er_BlockingCall), @Method nvarchar(128);

    WHILE @CallNumber IS NOT NULL
    BEGIN
        SELECT @Method = Method FROM #er_BlockingCall WHERE CallNumber = @CallNumber;

        EXEC er_internal.ClearKeys @JobId;
        EXEC er_internal.RunMethod N'Block', @Method, @JobId, @CallNumber;

        SET @CallNumber = (SELECT MIN(CallNumber) FROM #er_BlockingCall WHERE CallNumber > @CallNumber);
    END;

    UPDATE v
    SET PartitionHash = r.PartitionHash
    FROM #er_PassValue AS v
    JOIN er_internal.ConstrainedRecord AS r ON r.JobId = @JobId AND r.RecordKey = v.RecordKey
    WHERE r.PartitionHash <> 0;

    EXEC er_internal.CountBlocks @JobId;
    EXEC er_internal.CountWindows @JobId;

    UPDATE p
    SET Pairs = (SELECT COUNT_BIG(*) FROM #er_PassPair AS l WHERE l.PassId = p.PassId)
    FROM #er_Pass AS p
    WHERE p.Pairing = N'List';

    DECLARE @Pairs bigint = (SELECT COALESCE(SUM(Pairs), 0) FROM #er_Pass);
    IF @RunId IS NOT NULL
        EXEC er_internal.EndStep @JobId, @RunId, N'PlanBlocks', @Pairs;
END;
