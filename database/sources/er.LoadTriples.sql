-- Copies a table or view of RDF statements into a source. Loading a source again replaces what it holds.
CREATE PROCEDURE er.LoadTriples
    @Source nvarchar(4000),
    @Table nvarchar(4000) -- With the columns Subject, Predicate and Object, and any of IsLiteral, Language, Datatype and Graph.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT;

    EXEC er_internal.CheckName N'@Source', @Source;
    EXEC er_internal.TakeLock N'source', @Source;

    BEGIN TRY
        EXEC er_internal.LoadStatements @Source, @Table;
        EXEC er_internal.ReleaseLock N'source', @Source;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        EXEC er_internal.ReleaseLock N'source', @Source;
        THROW;
    END CATCH;
END;
