-- Copies a table or view into a source, as triples. Loading a source again replaces what it holds.
CREATE PROCEDURE er.LoadTable
    @Source nvarchar(4000),
    @Table nvarchar(4000),
    @IdColumn nvarchar(4000) = NULL, -- One column, or several with commas between. By default the primary key.
    @ForeignKeys bit = 0,            -- 1 makes each foreign key a relation to the source that holds its table.
    @Stamp nvarchar(max) = NULL,     -- Any text that changes when the table does. If it is the last load's, the table is not read.
    @WillReload bit = 1              -- 0 saves hashing the rows, but then another load must compare all their values.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT;

    EXEC er_internal.CheckName N'@Source', @Source;
    EXEC er_internal.TakeLock N'source', @Source;

    BEGIN TRY
        UPDATE er_internal.Source SET LoadedAt = SYSUTCDATETIME() WHERE Name = @Source AND Stamp = @Stamp;

        IF @@ROWCOUNT = 0
            EXEC er_internal.LoadRows @Source, @Table, @IdColumn, @ForeignKeys, @Stamp, @WillReload;

        EXEC er_internal.ReleaseLock N'source', @Source;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        EXEC er_internal.ReleaseLock N'source', @Source;
        THROW;
    END CATCH;
END;
