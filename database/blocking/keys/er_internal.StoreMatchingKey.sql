-- Adds a matching key or, given its @KeyNumber, sets its reliability.
CREATE PROCEDURE er_internal.StoreMatchingKey
    @JobId int,
    @KeyNumber int,
    @Property nvarchar(4000),
    @OtherProperty nvarchar(4000),
    @Reliability float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF @KeyNumber IS NULL
        INSERT er_internal.MatchingKey (JobId, KeyNumber, Property, OtherProperty, Reliability)
        SELECT @JobId, COALESCE(MAX(KeyNumber), 0) + 1, @Property, @OtherProperty, @Reliability
        FROM er_internal.MatchingKey
        WHERE JobId = @JobId;
    ELSE
        UPDATE er_internal.MatchingKey SET Reliability = @Reliability WHERE JobId = @JobId AND KeyNumber = @KeyNumber;
END;
