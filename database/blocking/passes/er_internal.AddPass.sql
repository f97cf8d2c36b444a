-- Adds a pass to the #er_Pass of er_internal.RunBlocking, for a method that then gives its values or its pairs.
CREATE PROCEDURE er_internal.AddPass
    @CallNumber int,
    @KeyName nvarchar(400),
    @Pairing nvarchar(10),
    @PassId int OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SET @PassId = (SELECT COALESCE(MAX(PassId), 0) + 1 FROM #er_Pass);

    INSERT #er_Pass (PassId, CallNumber, KeyName, Pairing, MaxBlockSize, WindowSize)
    SELECT @PassId, CallNumber, @KeyName, @Pairing, COALESCE(MaxBlockSize, 1000), WindowSize
    FROM #er_BlockingCall
    WHERE CallNumber = @CallNumber;
END;
