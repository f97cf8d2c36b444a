-- Raises whatever er.LoadTable would raise for the table, and stores nothing.
CREATE PROCEDURE er_internal.CheckTable
    @Table nvarchar(4000),
    @IdColumn nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.LoadRows NULL, @Table, @IdColumn, 0;
END;
