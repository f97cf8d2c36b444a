-- Overrides a default or something inferred. er.Options lists the options.
CREATE PROCEDURE er.SetOption
    @Job nvarchar(4000),
    @Name nvarchar(4000),
    @Value nvarchar(4000),           -- NULL goes back to the default.
    @Source nvarchar(4000) = NULL,   -- Limits the setting to one source.
    @Property nvarchar(4000) = NULL  -- The column or predicate, for an option of a property.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int, @SourceId int = 0;
    DECLARE @Option nvarchar(30), @Scope nvarchar(10), @Stage nvarchar(20);

    -- Creating the job here would let a mistyped name pass in silence.
    SET @JobId = (SELECT JobId FROM er_internal.Job WHERE Name = @Job);
    IF @JobId IS NULL
        EXEC er_internal.Fail 51001,
            N'There is no job named {0}. er.Jobs lists the jobs. For a new one, give er.Resolve @Options = N''Name=Value; ...''.', @Job;

    SELECT @Option = Name, @Scope = Scope, @Stage = Stage FROM er_internal.OptionCatalog WHERE LOWER(Name) = LOWER(@Name);
    IF @Option IS NULL
        EXEC er_internal.Fail 51020, N'There is no option named {0}. er.Options lists the options.', @Name;

    IF (@Source IS NOT NULL AND @Scope = N'Job') OR (@Property IS NOT NULL AND @Scope <> N'Property')
        EXEC er_internal.Fail 51023, N'The option {0} has the scope {1}, and cannot be set for anything narrower.', @Option, @Scope;

    IF @Source IS NOT NULL
        EXEC er_internal.RequireSource @Source, @SourceId OUTPUT;
    IF @Property IS NOT NULL
        EXEC er_internal.RequireProperty @JobId, @SourceId, @Property OUTPUT;
    IF @Value IS NOT NULL
        EXEC er_internal.CheckOptionValue @Option, @Value OUTPUT;
    IF @Value IS NOT NULL AND @Option = N'NewestBy'
        EXEC er_internal.RequireProperty @JobId, @SourceId, @Value OUTPUT;
    IF @Value IS NOT NULL AND @Option IN (N'Columns', N'IgnoreColumns')
        EXEC er_internal.CheckColumnList @JobId, @SourceId, @Option, @Value;

    SET @Property = COALESCE(@Property, N'');

    -- A nightly job sets the same options each time, which must not cost it a full run.
    DECLARE @Current nvarchar(4000) =
    (
        SELECT Value FROM er_internal.JobOption WHERE JobId = @JobId AND Name = @Option AND SourceId = @SourceId AND Property = @Property
    );
    IF @Current = @Value COLLATE Latin1_General_100_BIN2 OR COALESCE(@Current, @Value) IS NULL
        RETURN;

    BEGIN TRY
        IF @OuterTransactions = 0
            BEGIN TRANSACTION;

        EXEC er_internal.TakeLock N'job', @Job;

        DELETE er_internal.JobOption WHERE JobId = @JobId AND Name = @Option AND SourceId = @SourceId AND Property = @Property;

        IF @Value IS NOT NULL
            INSERT er_internal.JobOption (JobId, Name, SourceId, Property, Value) VALUES (@JobId, @Option, @SourceId, @Property, @Value);

        EXEC er_internal.Invalidate @JobId, @Stage;

        IF @Stage = N'Publish'
            UPDATE er_internal.Job SET NeedsFullPublish = 1 WHERE JobId = @JobId;

        IF @OuterTransactions = 0
            COMMIT;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        THROW;
    END CATCH;
END;
