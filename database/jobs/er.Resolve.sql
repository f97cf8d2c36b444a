-- Finds the records that are the same thing, and publishes er.Entities, er.Links and er.GoldenValues.
CREATE PROCEDURE er.Resolve
    @Job nvarchar(4000),
    @Table nvarchar(4000) = NULL,      -- Loaded as a source of that name. Without it, the job's sources are used as they stand.
    @OtherTable nvarchar(4000) = NULL, -- A second table, to link to the first.
    @IdColumn nvarchar(4000) = NULL    -- By default the primary key.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.CheckName N'@Job', @Job;

    IF @Table IS NOT NULL
    BEGIN
        EXEC er.LoadTable @Table, @Table, @IdColumn;
        IF @OtherTable IS NOT NULL
            EXEC er.LoadTable @OtherTable, @OtherTable, @IdColumn;

        IF NOT EXISTS (SELECT 1 FROM er_internal.Job WHERE Name = @Job)
            EXEC er.CreateJob @Job;

        EXEC er.AddSource @Job, @Table;
        IF @OtherTable IS NOT NULL
            EXEC er.AddSource @Job, @OtherTable;
    END;

    EXEC er_internal.RunStage @Job, N'Publish';
END;
