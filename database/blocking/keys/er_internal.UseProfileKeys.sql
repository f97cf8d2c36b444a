-- Fills the caller's #er_KeyPart with the whole values of the attributes that best tell records apart.
CREATE PROCEDURE er_internal.UseProfileKeys
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @MaxKeys int = 5, @MinDiscriminability float = 0.1;

    INSERT #er_KeyPart (KeyName, PartNumber, PredicateId, Transform, Length)
    SELECT Name, 1, PredicateId, N'Value', 0
    FROM er_internal.AttributePredicate
    WHERE JobId = @JobId AND (Place = 1 OR (Place <= @MaxKeys AND Discriminability >= @MinDiscriminability));
END;
