-- The Load step of er.Resolve. Both tables are checked before either is stored.
CREATE PROCEDURE er_internal.LoadJobTables
    @Job nvarchar(128),
    @JobId int,
    @RunId int,
    @Table nvarchar(4000),
    @OtherTable nvarchar(4000),
    @IdColumn nvarchar(4000),
    @OtherIdColumn nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.BeginStep @JobId, @RunId, N'Load';

    DECLARE @Source nvarchar(4000), @OtherSource nvarchar(4000);
    EXEC er_internal.NameTableSource @Job, N'@Table', @Table, @Source OUTPUT;

    IF @OtherTable IS NOT NULL
    BEGIN
        EXEC er_internal.NameTableSource @Job, N'@OtherTable', @OtherTable, @OtherSource OUTPUT;

        IF @Source = @OtherSource COLLATE Latin1_General_100_BIN2 OR OBJECT_ID(@Table) = OBJECT_ID(@OtherTable)
            EXEC er_internal.Fail 51301, N'@Table and @OtherTable are both {0}. To find duplicates in one table, give only @Table.', @Table;

        SET @OtherIdColumn = COALESCE(@OtherIdColumn, @IdColumn);
        EXEC er_internal.CheckTable @OtherTable, @OtherIdColumn;
    END;

    EXEC er_internal.RefuseSwappedSource @Job, @Source, @OtherSource;

    EXEC er.LoadTable @Source, @Table, @IdColumn;
    EXEC er.AddSource @Job, @Source;

    IF @OtherTable IS NOT NULL
    BEGIN
        EXEC er.LoadTable @OtherSource, @OtherTable, @OtherIdColumn;
        EXEC er.AddSource @Job, @OtherSource;
    END;

    DECLARE @Rows bigint = (SELECT SUM(Records) FROM er.Sources WHERE Source IN (@Source, @OtherSource));
    EXEC er_internal.EndStep @JobId, @RunId, N'Load', @Rows;
END;
