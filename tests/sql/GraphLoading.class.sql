EXEC tSQLt.NewTestClass N'GraphLoading';
GO

CREATE PROCEDURE GraphLoading.SetUp
AS
BEGIN
    CREATE TABLE GraphLoading.Statements
    (
        Subject nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
        Predicate nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
        Object nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
        IsLiteral bit NULL,
        Language nvarchar(20) COLLATE Latin1_General_100_BIN2 NULL,
        Datatype nvarchar(100) COLLATE Latin1_General_100_BIN2 NULL,
        Graph nvarchar(100) COLLATE Latin1_General_100_BIN2 NULL
    );
END;
GO

CREATE PROCEDURE GraphLoading.LoadAndCompare
AS
BEGIN
    EXEC er.LoadTriples N'kg', N'GraphLoading.Statements';

    SELECT DISTINCT Subject, Predicate, Object, IsLiteral, Language, Datatype, Graph INTO #Expected FROM GraphLoading.Statements;
    SELECT Subject, Predicate, Object, IsLiteral, Language, Datatype, Graph INTO #Actual FROM er.Triples WHERE Source = N'kg';
    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
END;
GO

CREATE PROCEDURE GraphLoading.[test er.Triples gives back tags, named graphs, blank nodes and long IRIs, each statement once]
AS
BEGIN
    DECLARE @Long nvarchar(max) = N'urn:' + REPLICATE(N'x', 2000);
    INSERT GraphLoading.Statements (Subject, Predicate, Object, IsLiteral, Language, Datatype, Graph)
    VALUES
        (N'urn:a', N'urn:name', N'Ann', 1, NULL, NULL, NULL),
        (N'urn:a', N'urn:name', N'Ann', 1, NULL, NULL, NULL),
        (N'urn:a', N'urn:name', N'Ann', 1, N'en', NULL, NULL),
        (N'urn:a', N'urn:name', N'Ann', 1, N'en', NULL, N'urn:g'),
        (N'urn:a', N'urn:note', N'', 1, NULL, N'urn:text', NULL),
        (N'urn:a', N'urn:note', N'urn:a', 1, NULL, NULL, NULL),
        (N'urn:a', N'urn:home', N'_:h', 0, NULL, NULL, NULL),
        (N'_:h', N'urn:street', N'High Street', 1, NULL, NULL, NULL),
        (@Long, N'urn:knows', @Long + N'y', 0, NULL, NULL, N'urn:g');

    EXEC GraphLoading.LoadAndCompare;
END;
GO

CREATE PROCEDURE GraphLoading.[test loading again replaces the statements, and only a change raises the version]
AS
BEGIN
    INSERT GraphLoading.Statements (Subject, Predicate, Object, IsLiteral)
    VALUES (N'urn:a', N'urn:knows', N'urn:b', 0), (N'urn:b', N'urn:knows', N'urn:c', 0), (N'urn:c', N'urn:name', N'Cy', 1);
    EXEC er.LoadTriples N'kg', N'GraphLoading.Statements';
    EXEC er.LoadTriples N'kg', N'GraphLoading.Statements';

    UPDATE GraphLoading.Statements SET Object = N'urn:c' WHERE Subject = N'urn:a';
    EXEC GraphLoading.LoadAndCompare;

    DECLARE @Version int = (SELECT Version FROM er_internal.Source WHERE Name = N'kg');
    EXEC tSQLt.AssertEquals 2, @Version;
END;
GO

CREATE PROCEDURE GraphLoading.[test with three columns, an object is a node when it is also a subject]
AS
BEGIN
    CREATE TABLE GraphLoading.Plain (subject varchar(20), predicate varchar(20), object varchar(20));
    INSERT GraphLoading.Plain (subject, predicate, object) VALUES ('a', 'knows', 'b'), ('b', 'name', 'Bo');

    EXEC er.LoadTriples N'kg', N'GraphLoading.Plain';

    SELECT Object, CAST(IsLiteral AS int) AS IsLiteral INTO #Actual FROM er.Triples;
    SELECT Object COLLATE Latin1_General_100_BIN2 AS Object, IsLiteral INTO #Expected FROM (VALUES (N'b', 0), (N'Bo', 1)) AS expected (Object, IsLiteral);
    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
END;
GO

CREATE PROCEDURE GraphLoading.[test a statement without an object is refused]
AS
BEGIN
    INSERT GraphLoading.Statements (Subject, Predicate) VALUES (N'urn:a', N'urn:name');

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51201, @ExpectedMessagePattern = N'%urn:a urn:name%';
    EXEC er.LoadTriples N'kg', N'GraphLoading.Statements';
END;
GO

CREATE PROCEDURE GraphLoading.[test a table without a predicate column is refused]
AS
BEGIN
    CREATE TABLE GraphLoading.Pairs (Subject varchar(20), Object varchar(20));

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51200, @ExpectedMessagePattern = N'%named ''Predicate''%';
    EXEC er.LoadTriples N'kg', N'GraphLoading.Pairs';
END;
GO

CREATE PROCEDURE GraphLoading.[test foreign keys become relations, whatever their shape and the order of loading]
AS
BEGIN
    CREATE TABLE GraphLoading.Shop (Region int NOT NULL, Code int NOT NULL, Town varchar(20), PRIMARY KEY (Region, Code));
    CREATE TABLE GraphLoading.Clerk
    (
        Id int NOT NULL PRIMARY KEY,
        Boss int NULL REFERENCES GraphLoading.Clerk (Id),
        ShopCode int NULL,
        ShopRegion int NULL,
        FOREIGN KEY (ShopRegion, ShopCode) REFERENCES GraphLoading.Shop (Region, Code)
    );
    CREATE TABLE GraphLoading.Badge (Clerk int NOT NULL PRIMARY KEY REFERENCES GraphLoading.Clerk (Id));
    INSERT GraphLoading.Shop (Region, Code, Town) VALUES (1, 2, 'Leeds'), (2, 1, 'York');
    INSERT GraphLoading.Clerk (Id, Boss, ShopCode, ShopRegion) VALUES (7, NULL, 2, 1), (8, 7, NULL, 1);
    INSERT GraphLoading.Badge (Clerk) VALUES (8);

    EXEC er.LoadTable N'badges', N'GraphLoading.Badge', @ForeignKeys = 1;
    EXEC er.LoadTable N'clerks', N'GraphLoading.Clerk', @ForeignKeys = 1;
    EXEC er.LoadTable N'shops', N'GraphLoading.Shop';

    SELECT Source, Subject, ObjectSource, Object INTO #Actual FROM er.Triples WHERE IsLiteral = 0;
    SELECT TOP (0) Source, Subject, ObjectSource, Object INTO #Expected FROM #Actual;
    INSERT #Expected (Source, Subject, ObjectSource, Object)
    VALUES (N'clerks', N'7', N'shops', N'1|2'), (N'clerks', N'8', N'clerks', N'7'), (N'badges', N'8', N'clerks', N'8');
    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';

    DECLARE @Edges int = (SELECT COUNT(*) FROM er_internal.Edge);
    EXEC tSQLt.AssertEquals 3, @Edges;
END;
GO
