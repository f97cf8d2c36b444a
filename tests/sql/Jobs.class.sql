EXEC tSQLt.NewTestClass N'Jobs';
GO

CREATE PROCEDURE Jobs.SetUp
AS
BEGIN
    EXEC Crm.CreatePeople;
    EXEC Crm.AddPeople N'a b c';
END;
GO

CREATE PROCEDURE Jobs.AssertLastSteps
    @Expected nvarchar(4000)
AS
BEGIN
    SELECT CONCAT(StepNumber, Step) AS Item
    INTO #Item
    FROM er.RunSteps
    WHERE RunId = (SELECT MAX(RunId) FROM er.Runs) AND EndedAt >= StartedAt AND RowsProduced IS NOT NULL;

    EXEC Crm.AssertItems @Expected;
END;
GO

CREATE PROCEDURE Jobs.[test each run logs the steps that it needed]
AS
BEGIN
    EXEC er.Resolve N'crm', N'Crm.People';
    EXEC Jobs.AssertLastSteps N'1Load,2Profile,3Block,4Train,5Score,6Cluster,7Publish';

    EXEC er.Resolve N'crm', N'Crm.People';
    EXEC Jobs.AssertLastSteps N'1Load';

    EXEC er.SetOption N'crm', N'Threshold', N'0.9';
    EXEC er.Resolve N'crm';
    EXEC Jobs.AssertLastSteps N'1Cluster,2Publish';

    EXEC er.SetOption N'crm', N'threshold', N'0.9';
    EXEC Crm.AddPeople N'd';
    EXEC er.Resolve N'crm', N'Crm.People';
    EXEC Jobs.AssertLastSteps N'1Load,2Forget,3ProfileChanges,4BlockChanges,5ScoreChanges,6Cluster,7Publish';

    EXEC er.Resolve N'crm', @Retrain = 1;
    EXEC Jobs.AssertLastSteps N'1Profile,2Block,3Train,4Score,5Cluster,6Publish';

    SELECT DISTINCT CONCAT(Command, N' ', Status) AS Item INTO #Item FROM er.Runs WHERE EndedAt >= StartedAt;
    EXEC Crm.AssertItems N'Resolve Succeeded';
END;
GO

CREATE PROCEDURE Jobs.[test an empty table gives an empty result, and its first rows a full run]
AS
BEGIN
    DELETE Crm.People;
    EXEC er.Resolve N'crm', N'Crm.People';
    EXEC Crm.AssertEntities N'';

    EXEC Crm.AddPeople N'a';
    EXEC er.Resolve N'crm', N'Crm.People';

    EXEC Crm.AssertEntities N'a1';
    EXEC Jobs.AssertLastSteps N'1Load,2Profile,3Block,4Train,5Score,6Cluster,7Publish';
END;
GO

CREATE PROCEDURE Jobs.[test a new column is learnt by a full run]
AS
BEGIN
    EXEC er.Resolve N'crm', N'Crm.People';
    DROP TABLE Crm.People;
    EXEC sys.sp_executesql N'CREATE TABLE Crm.People (id nvarchar(20) NOT NULL PRIMARY KEY, name nvarchar(100), phone nvarchar(20));';
    EXEC sys.sp_executesql N'INSERT Crm.People VALUES (N''a'', N''Person a'', N''555 0100''), (N''b'', N''Person b'', NULL);';

    EXEC er.Resolve N'crm', N'Crm.People';

    SELECT Value AS Item INTO #Item FROM er.GoldenValues WHERE Property = N'phone';
    EXEC Crm.AssertItems N'555 0100';
END;
GO

CREATE PROCEDURE Jobs.[test another spelling of a table is the same source]
AS
BEGIN
    EXEC er.Resolve N'crm', N'Crm.People';

    EXEC er.Resolve N'crm', N'[Crm].[People]';

    SELECT Source AS Item INTO #Item FROM er.Sources;
    EXEC Crm.AssertItems N'Crm.People';
END;
GO

CREATE PROCEDURE Jobs.[test two jobs on one table each keep their results until they run]
AS
BEGIN
    EXEC er.Resolve N'crm', N'Crm.People';
    DELETE Crm.People WHERE id = N'c';
    EXEC er.Resolve N'other', N'Crm.People';

    SELECT CONCAT(Job, COUNT(*)) AS Item INTO #Item FROM er.Entities GROUP BY Job;
    EXEC er.Resolve N'crm', N'Crm.People';
    INSERT #Item (Item) SELECT CONCAT(N'now', COUNT(*)) FROM er.Entities WHERE Job = N'crm';

    EXEC Crm.AssertItems N'crm3,other2,now2';
END;
GO

CREATE PROCEDURE Jobs.[test a job is not pointed at another table by mistake]
AS
BEGIN
    CREATE TABLE Crm.Products (id int NOT NULL PRIMARY KEY, title nvarchar(100) NULL);
    EXEC er.LoadTable N'Crm.People', N'Crm.People';
    EXEC er.CreateJob N'crm';
    EXEC er.AddSource N'crm', N'Crm.People';

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51302, @ExpectedMessagePattern = N'%''Crm.People'', not ''Crm.Products''%';
    EXEC er.Resolve N'crm', N'Crm.Products';
END;
GO

CREATE PROCEDURE Jobs.[test adding and removing a source leaves the other records their ids]
AS
BEGIN
    CREATE TABLE Crm.Leads (id nvarchar(20) NOT NULL PRIMARY KEY, name nvarchar(100) NULL);
    INSERT Crm.Leads (id, name) VALUES (N'x', N'Xavier Quill');
    EXEC Crm.PublishClusters;
    EXEC er.LoadTable N'leads', N'Crm.Leads';

    EXEC er.AddSource N'crm', N'leads';
    EXEC Crm.PublishClusters N'b x';
    EXEC Crm.AssertEntities N'a1,b2,c3,x2';

    EXEC er.RemoveSource N'crm', N'leads';
    EXEC Crm.AssertEntities N'a1,b2,c3,x2';
    EXEC Crm.PublishClusters;
    EXEC Crm.AssertEntities N'a1,b2,c3';

    EXEC er.DropSource N'leads';
    SELECT Source AS Item INTO #Item FROM er.Sources;
    EXEC Crm.AssertItems N'people';
END;
GO

CREATE PROCEDURE Jobs.[test a source that a job uses cannot be dropped]
AS
BEGIN
    EXEC Crm.Load;

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51304, @ExpectedMessagePattern = N'%''crm''%';
    EXEC er.DropSource N'people';
END;
GO

CREATE PROCEDURE Jobs.[test a table is not linked to itself]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51301;
    EXEC er.Resolve N'crm', N'Crm.People', N'[Crm].People';
END;
GO

CREATE PROCEDURE Jobs.[test a second table needs a first]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51300;
    EXEC er.Resolve N'crm', @OtherTable = N'Crm.People';
END;
GO

CREATE PROCEDURE Jobs.[test an unknown job is refused by name]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51001, @ExpectedMessagePattern = N'%''nobody''%';
    EXEC er.Publish N'nobody';
END;
GO

CREATE PROCEDURE Jobs.[test a job without a source cannot run]
AS
BEGIN
    EXEC er.CreateJob N'crm';

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51004;
    EXEC er.Resolve N'crm';
END;
GO

CREATE PROCEDURE Jobs.[test a name that is too long is refused instead of cut]
AS
BEGIN
    DECLARE @Name nvarchar(200) = REPLICATE(N'j', 129);

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51000;
    EXEC er.CreateJob @Name;
END;
GO

CREATE PROCEDURE Jobs.[test an unknown option is refused by name]
AS
BEGIN
    EXEC er.CreateJob N'crm';

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51020, @ExpectedMessagePattern = N'%''Treshold''%';
    EXEC er.SetOption N'crm', N'Treshold', N'0.5';
END;
GO

CREATE PROCEDURE Jobs.[test an option's number must be in range]
AS
BEGIN
    EXEC er.CreateJob N'crm';

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51022;
    EXEC er.SetOption N'crm', N'Threshold', N'1.5';
END;
GO

CREATE PROCEDURE Jobs.[test an option's choice must be listed]
AS
BEGIN
    EXEC er.CreateJob N'crm';

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51021, @ExpectedMessagePattern = N'%Longest%''Oldest''%';
    EXEC er.SetOption N'crm', N'Survivorship', N'Oldest';
END;
GO

CREATE PROCEDURE Jobs.[test a purge keeps the results, and trims the log on request]
AS
BEGIN
    EXEC Crm.PublishClusters N'a b';
    UPDATE er_internal.Run SET StartedAt = DATEADD(DAY, -31, StartedAt) WHERE Command = N'Profile';

    EXEC er.Purge N'crm', @KeepLogDays = 30;

    EXEC Crm.AssertEntities N'a1,b1,c2';
    SELECT Command AS Item INTO #Item FROM er.Runs;
    EXEC Crm.AssertItems N'Publish,Purge';
END;
GO

CREATE PROCEDURE Jobs.[test er.Help describes parameters from their declarations, and options]
AS
BEGIN
    CREATE TABLE #Help
    (
        Kind nvarchar(20), Name nvarchar(140), Parameter nvarchar(128), Type nvarchar(400), DefaultValue nvarchar(400), Description nvarchar(2000)
    );
    INSERT #Help EXEC er.Help N'purge';
    INSERT #Help EXEC er.Help N'Threshold';

    SELECT CONCAT(COALESCE(Parameter, Name), N'|', Type, N'|', DefaultValue, N'|', LEFT(Description, 8)) AS Item
    INTO #Item
    FROM #Help
    WHERE Type IS NOT NULL;

    EXEC Crm.AssertItems N'@Job|nvarchar||,@WorkTables|bit|1|0 leaves,@KeepLogDays|int|NULL|Also del,Threshold|0 to 1|0.5|The scor';
END;
GO

CREATE PROCEDURE Jobs.[test er.Help gives the version]
AS
BEGIN
    CREATE TABLE #Help
    (
        Kind nvarchar(20), Name nvarchar(140), Parameter nvarchar(128), Type nvarchar(400), DefaultValue nvarchar(400), Description nvarchar(2000)
    );
    INSERT #Help EXEC er.Help;

    SELECT Description AS Item INTO #Item FROM #Help WHERE Kind = N'Version';
    DECLARE @Version nvarchar(40) = (SELECT Version FROM er_internal.Product);
    EXEC Crm.AssertItems @Version;
END;
GO

CREATE PROCEDURE Jobs.[test er.Help sums up every procedure and view by the comment above it]
AS
BEGIN
    CREATE TABLE #Help
    (
        Kind nvarchar(20), Name nvarchar(140), Parameter nvarchar(128), Type nvarchar(400), DefaultValue nvarchar(400), Description nvarchar(2000)
    );
    INSERT #Help EXEC er.Help;

    SELECT CONCAT(Name, N'|', LEFT(Description, 7)) AS Item
    INTO #Item
    FROM #Help
    WHERE Kind IN (N'Procedure', N'View') AND Parameter IS NULL AND (Description IS NULL OR Name = N'er.Purge');

    EXEC Crm.AssertItems N'er.Purge|Frees a';
END;
GO
