-- Fills the caller's #Feature with each record's set for Jaccard similarity: the values of the job's own keys,
-- or else the words of every compared attribute. They are pooled, so a word in the wrong column still counts.
CREATE PROCEDURE er_internal.BuildTokenFeatures
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.UseOwnKeys @JobId, @CallNumber;

    IF NOT EXISTS (SELECT 1 FROM #KeyPart)
        INSERT #KeyPart (KeyName, PartNumber, PredicateId, Transform, Length)
        SELECT N'Words', 1, PredicateId, N'Tokens', 0 FROM er_internal.AttributePredicate WHERE JobId = @JobId;

    -- A whole value would be a set of one, which is only ever equal or different.
    UPDATE #KeyPart
    SET Transform = N'Tokens'
    WHERE Transform = N'Value' AND KeyName NOT IN (SELECT KeyName FROM #KeyPart WHERE PartNumber > 1);

    EXEC er_internal.BuildKeyValues @JobId;

    INSERT #Feature (RecordKey, Feature)
    SELECT DISTINCT RecordKey, er_internal.Hash(KeyValue) FROM #KeyValue;
END;
