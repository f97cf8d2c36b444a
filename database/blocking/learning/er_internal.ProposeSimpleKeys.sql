-- Fills the caller's #er_KeyPart with what a scheme may be made of: the job's own keys, or else transforms of its best attributes.
CREATE PROCEDURE er_internal.ProposeSimpleKeys
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @MaxAttributes int = 10;

    EXEC er_internal.UseOwnKeys @JobId, @CallNumber;

    IF EXISTS (SELECT 1 FROM #er_KeyPart)
        RETURN;

    INSERT #er_KeyPart (KeyName, PartNumber, PredicateId, Transform, Length)
    SELECT CONCAT(t.Transform, NULLIF(t.Length, 0), N'(', p.Name, N')'), 1, p.PredicateId, t.Transform, t.Length
    FROM er_internal.AttributePredicate AS p
    CROSS JOIN (VALUES (N'Value', 0), (N'Prefix', 3), (N'Prefix', 8), (N'Tokens', 0), (N'Phonetic', 0), (N'Year', 0)) AS t (Transform, Length)
    WHERE p.JobId = @JobId AND p.Place <= @MaxAttributes
        AND CASE t.Transform
            WHEN N'Tokens' THEN CASE WHEN p.Comparison IN (N'Name', N'Text', N'Address') THEN 1 END
            WHEN N'Phonetic' THEN CASE WHEN p.Comparison = N'Name' THEN 1 END
            WHEN N'Year' THEN CASE WHEN p.Comparison IN (N'Date', N'DateDayFirst') THEN 1 END
            ELSE 1
        END = 1;
END;
