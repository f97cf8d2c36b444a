-- Fills the caller's #er_Feature with each record's set for Jaccard similarity: the values of the job's own keys,
-- or else the words of every compared attribute. They are pooled, so a word in the wrong column still counts.
CREATE PROCEDURE er_internal.BuildTokenFeatures
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.UseOwnKeys @JobId, @CallNumber;

    IF NOT EXISTS (SELECT 1 FROM #er_KeyPart)
        INSERT #er_KeyPart (KeyName, PartNumber, PredicateId, Transform, Length)
        SELECT N'Words', 1, PredicateId, N'Tokens', 0 FROM er_internal.AttributePredicate WHERE JobId = @JobId;

    -- A whole value would be a set of one, which is only ever equal or different.
    UPDATE #er_KeyPart
    SET Transform = N'Tokens'
    WHERE Transform = N'Value' AND KeyName NOT IN (SELECT KeyName FROM #er_KeyPart WHERE PartNumber > 1);

    EXEC er_internal.BuildKeyValues @JobId;

    INSERT #er_Feature (RecordKey, Feature)
    SELECT DISTINCT RecordKey, er_internal.Hash(KeyValue) FROM #er_KeyValue;
END;
