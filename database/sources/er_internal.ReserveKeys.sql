-- Reserves the keys @Base + 1 to @Base + @Count. Call it before a long transaction, so that other loads need not wait.
CREATE PROCEDURE er_internal.ReserveKeys
    @Name nvarchar(20),
    @Count bigint,
    @Base bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    BEGIN TRANSACTION;

    INSERT er_internal.KeyRange (Name, LastKey)
    SELECT @Name, 0
    WHERE NOT EXISTS (SELECT 1 FROM er_internal.KeyRange WITH (UPDLOCK, HOLDLOCK) WHERE Name = @Name);

    UPDATE er_internal.KeyRange SET LastKey = LastKey + @Count WHERE Name = @Name;
    SELECT @Base = LastKey - @Count FROM er_internal.KeyRange WHERE Name = @Name;

    COMMIT;
END;
