-- Fills the caller's #er_KeyPart with the job's own keys, or the one that the call names. It stays empty if there are none.
CREATE PROCEDURE er_internal.UseOwnKeys
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Key nvarchar(128) = (SELECT KeyName FROM #er_BlockingCall WHERE CallNumber = @CallNumber);

    INSERT #er_KeyPart (KeyName, PartNumber, PredicateId, Transform, Length)
    SELECT k.KeyName, k.PartNumber, p.PredicateId, k.Transform, k.Length
    FROM er_internal.BlockingKeyPart AS k
    CROSS APPLY er_internal.KeyPredicates(k.JobId, k.Property, k.OtherProperty) AS p
    WHERE k.JobId = @JobId AND k.KeyName = COALESCE(@Key, k.KeyName);

    DECLARE @BrokenKey nvarchar(128), @Property nvarchar(800);

    SELECT TOP (1) @BrokenKey = k.KeyName, @Property = k.Property
    FROM er_internal.BlockingKeyPart AS k
    WHERE k.JobId = @JobId AND k.KeyName = COALESCE(@Key, k.KeyName)
        AND NOT EXISTS (SELECT 1 FROM #er_KeyPart AS p WHERE p.KeyName = k.KeyName AND p.PartNumber = k.PartNumber)
    ORDER BY k.KeyName, k.PartNumber;

    IF @BrokenKey IS NOT NULL
        EXEC er_internal.Fail 51103, N'The key {0} reads {1}, which the sources no longer have. er.DropKey removes a key.',
            @BrokenKey, @Property;
END;
