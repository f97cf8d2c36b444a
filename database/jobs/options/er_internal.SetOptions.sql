-- Sets the options given to er.Resolve: all or, if one is refused, none. The caller rolls back.
CREATE PROCEDURE er_internal.SetOptions
    @Job nvarchar(128),
    @Options nvarchar(max), -- Each as [source:][column.]Name=Value, with semicolons between.
    @Columns nvarchar(4000),
    @IgnoreColumns nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Rest nvarchar(max) = REPLACE(REPLACE(REPLACE(@Options, NCHAR(13), N' '), NCHAR(10), N' '), NCHAR(9), N' ') + N';';
    DECLARE @Item nvarchar(4000), @Name nvarchar(4000), @Value nvarchar(4000), @Source nvarchar(128), @Property nvarchar(4000), @Dot int;

    DECLARE @OuterTransactions int = @@TRANCOUNT;
    IF @OuterTransactions = 0
        BEGIN TRANSACTION;

    SET @Value = NULLIF(@Columns, N'');
    IF @Columns IS NOT NULL
        EXEC er.SetOption @Job, N'Columns', @Value;

    SET @Value = NULLIF(@IgnoreColumns, N'');
    IF @IgnoreColumns IS NOT NULL
        EXEC er.SetOption @Job, N'IgnoreColumns', @Value;

    WHILE CHARINDEX(N';', @Rest) > 0
    BEGIN
        SET @Item = TRIM(LEFT(@Rest, CHARINDEX(N';', @Rest) - 1));
        SET @Rest = STUFF(@Rest, 1, CHARINDEX(N';', @Rest), N'');
        IF @Item = N''
            CONTINUE;

        IF CHARINDEX(N'=', @Item) < 2
            EXEC er_internal.Fail 51653, N'@Options takes [source:][column.]Name=Value, with semicolons between, not {0}.', @Item;

        SET @Name = TRIM(LEFT(@Item, CHARINDEX(N'=', @Item) - 1));
        SET @Value = NULLIF(TRIM(STUFF(@Item, 1, CHARINDEX(N'=', @Item), N'')), N'');

        -- Only the job's sources tell a source's colon from one inside a property's IRI.
        SET @Source = (SELECT MAX(Source) FROM er.JobSources WHERE Job = @Job AND LEFT(@Name, LEN(Source) + 1) = Source + N':');
        SET @Name = SUBSTRING(@Name, COALESCE(LEN(@Source) + 2, 1), 4000);
        SET @Dot = LEN(@Name) + 1 - NULLIF(CHARINDEX(N'.', REVERSE(@Name)), 0);
        SET @Property = LEFT(@Name, @Dot - 1);
        SET @Name = SUBSTRING(@Name, COALESCE(@Dot + 1, 1), 4000);

        EXEC er.SetOption @Job, @Name, @Value, @Source, @Property;
    END;

    IF @OuterTransactions = 0
        COMMIT;
END;
