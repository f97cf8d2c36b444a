EXEC tSQLt.NewTestClass N'LoadTable';
GO

-- Such as 'id column value'.
CREATE PROCEDURE LoadTable.AssertTriples
    @Expected nvarchar(4000)
AS
BEGIN
    SELECT CONCAT(Subject, N' ', Predicate, N' ', Object) AS Item INTO #Item FROM er.Triples;
    EXEC Crm.AssertItems @Expected;
END;
GO

CREATE PROCEDURE LoadTable.[test each filled cell becomes a triple of the primary key]
AS
BEGIN
    CREATE TABLE LoadTable.Input (code int NOT NULL PRIMARY KEY, id nvarchar(10) NULL, name nvarchar(10) NULL);
    INSERT LoadTable.Input VALUES (1, N'x', N'Ann'), (2, NULL, N''), (3, NULL, N'ann');

    EXEC er.LoadTable N'input', N'LoadTable.Input';

    EXEC LoadTable.AssertTriples N'1 id x,1 name Ann,3 name ann';
    DECLARE @Records int = (SELECT Records FROM er.Sources);
    EXEC tSQLt.AssertEquals 3, @Records;
END;
GO

CREATE PROCEDURE LoadTable.[test loading again replaces what the source holds]
AS
BEGIN
    CREATE TABLE LoadTable.Input (id int NOT NULL, name nvarchar(10) NULL);
    INSERT LoadTable.Input VALUES (1, N'Ann'), (2, N'Bo'), (3, N'Cy');
    EXEC er.LoadTable N'input', N'LoadTable.Input';
    DELETE LoadTable.Input WHERE id > 1;
    INSERT LoadTable.Input VALUES (3, N'CY'), (4, N'Di');

    EXEC er.LoadTable N'input', N'LoadTable.Input';

    EXEC LoadTable.AssertTriples N'1 name Ann,3 name CY,4 name Di';
END;
GO

CREATE PROCEDURE LoadTable.[test a view is loaded by the id column named]
AS
BEGIN
    EXEC sys.sp_executesql N'CREATE VIEW LoadTable.Input AS SELECT N''007'' AS code, N''Ann'' AS name;';

    EXEC er.LoadTable N'input', N'LoadTable.Input', N'CODE';

    EXEC LoadTable.AssertTriples N'007 name Ann';
END;
GO

CREATE PROCEDURE LoadTable.[test punctuation in names and SQL in values stay text]
AS
BEGIN
    CREATE TABLE LoadTable.[a; --] ([the key)] nvarchar(20) NOT NULL PRIMARY KEY, [b /* --] nvarchar(40) NULL);
    INSERT LoadTable.[a; --] VALUES (N'1''--', N''']); DROP TABLE x --');

    EXEC er.LoadTable N's'']--', N'LoadTable.[a; --]';

    EXEC LoadTable.AssertTriples N'1''-- b /* -- '']); DROP TABLE x --';
END;
GO

CREATE PROCEDURE LoadTable.[test quotes and closing brackets in names stay text]
AS
BEGIN
    CREATE TABLE LoadTable.[it's]]; --] ([key]]'] nvarchar(20) NOT NULL PRIMARY KEY, [a'b]] --] nvarchar(40) NULL);
    INSERT LoadTable.[it's]]; --] VALUES (N'1', N'x');

    EXEC er.LoadTable N'input', N'LoadTable.[it''s]]; --]';

    EXEC LoadTable.AssertTriples N'1 a''b] -- x';
END;
GO

CREATE PROCEDURE LoadTable.[test ordinary column types are read as plain text]
AS
BEGIN
    CREATE TABLE LoadTable.Input
    (
        id bigint NOT NULL PRIMARY KEY, a bit, b tinyint, c smallint, d decimal(9, 2), e money, f float, g real, h date,
        i datetime2(3), j time(7), k char(2), l varchar(max), m uniqueidentifier, n datetime
    );
    INSERT LoadTable.Input
    VALUES
    (
        5000000000, 1, 255, -3, 12.5, 3.25, 1234567.125e0, 0.1e0, '2020-02-29', '2020-02-29T13:05:09.123', '13:05:09.1234560', 'ab', 'text',
        '0E984725-C51C-4BF4-9960-E1C80E27ABA0', '2020-02-29T13:05:09'
    );

    EXEC er.LoadTable N'input', N'LoadTable.Input';

    SELECT CONCAT(Predicate, N' ', Object) AS Item INTO #Item FROM er.Triples WHERE Subject = N'5000000000';
    DECLARE @Expected nvarchar(1000) = N'a 1,b 255,c -3,d 12.50,e 3.2500,f 1234567.125,g 0.1,h 2020-02-29,i 2020-02-29 13:05:09.123,'
        + N'j 13:05:09.1234560,k ab,l text,m 0E984725-C51C-4BF4-9960-E1C80E27ABA0,n 2020-02-29 13:05:09.000';
    EXEC Crm.AssertItems @Expected;
END;
GO

CREATE PROCEDURE LoadTable.[test a time shows exactly the digits that its type declares]
AS
BEGIN
    CREATE TABLE LoadTable.Input (id int NOT NULL PRIMARY KEY, a time(0), b time(2), c datetime2(3));
    INSERT LoadTable.Input VALUES (1, '13:05:09', '13:05:09.5', '2020-02-29T13:05:09.120');

    EXEC er.LoadTable N'input', N'LoadTable.Input';

    EXEC LoadTable.AssertTriples N'1 a 13:05:09,1 b 13:05:09.50,1 c 2020-02-29 13:05:09.120';
END;
GO

CREATE PROCEDURE LoadTable.[test a binary column is skipped and reported]
AS
BEGIN
    CREATE TABLE LoadTable.Input (id int NOT NULL PRIMARY KEY, name nvarchar(10) NULL, photo varbinary(max) NULL);
    INSERT LoadTable.Input VALUES (1, N'Ann', 0x01);

    EXEC er.LoadTable N'input', N'LoadTable.Input';
    EXEC er.CreateJob N'job';
    EXEC er.AddSource N'job', N'input';
    EXEC er.Profile N'job';

    EXEC LoadTable.AssertTriples N'1 name Ann';
    DECLARE @Reports int = (SELECT COUNT(*) FROM er.Findings WHERE FindingId = N'ColumnSkipped' AND Finding LIKE N'%photo%');
    EXEC tSQLt.AssertEquals 1, @Reports;
END;
GO

CREATE PROCEDURE LoadTable.[test a composite key is joined in key order, and its parts cannot run together]
AS
BEGIN
    CREATE TABLE LoadTable.Input (b nvarchar(10) NOT NULL, a nvarchar(10) NOT NULL, name nvarchar(10) NULL, PRIMARY KEY (a, b));
    INSERT LoadTable.Input (a, b, name) VALUES (N'1|2', N'3', N'Ann'), (N'1', N'2|3', N'Bo');

    EXEC er.LoadTable N'input', N'LoadTable.Input';

    EXEC LoadTable.AssertTriples N'1\|2|3 name Ann,1|2\|3 name Bo';
END;
GO

CREATE PROCEDURE LoadTable.[test several id columns can be named]
AS
BEGIN
    CREATE TABLE LoadTable.Input (a int NOT NULL, b int NOT NULL, name nvarchar(10) NULL);
    INSERT LoadTable.Input VALUES (1, 2, N'Ann');

    EXEC er.LoadTable N'input', N'LoadTable.Input', N'b, a';

    EXEC LoadTable.AssertTriples N'2|1 name Ann';
END;
GO

CREATE PROCEDURE LoadTable.[test a missing table is refused by name]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51010, @ExpectedMessagePattern = N'%''dbo.Nothing''%';
    EXEC er.LoadTable N'input', N'dbo.Nothing';
END;
GO

CREATE PROCEDURE LoadTable.[test a table with no key needs its id named]
AS
BEGIN
    CREATE TABLE LoadTable.Input (name nvarchar(10) NULL);

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51012;
    EXEC er.LoadTable N'input', N'LoadTable.Input';
END;
GO

CREATE PROCEDURE LoadTable.[test a missing id column is refused by name]
AS
BEGIN
    CREATE TABLE LoadTable.Input (id int NULL);

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51013, @ExpectedMessagePattern = N'%''code''%';
    EXEC er.LoadTable N'input', N'LoadTable.Input', N'code';
END;
GO

CREATE PROCEDURE LoadTable.[test a NULL id is refused]
AS
BEGIN
    CREATE TABLE LoadTable.Input (id int NULL);
    INSERT LoadTable.Input VALUES (1), (NULL);

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51015;
    EXEC er.LoadTable N'input', N'LoadTable.Input';
END;
GO

CREATE PROCEDURE LoadTable.[test an id that is too long is refused instead of cut]
AS
BEGIN
    CREATE TABLE LoadTable.Input (id nvarchar(1000) NULL);
    INSERT LoadTable.Input VALUES (REPLICATE(N'x', 801));

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51016;
    EXEC er.LoadTable N'input', N'LoadTable.Input';
END;
GO

CREATE PROCEDURE LoadTable.[test a repeated id is refused by value]
AS
BEGIN
    CREATE TABLE LoadTable.Input (id int NULL);
    INSERT LoadTable.Input VALUES (1), (7), (7);

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51017, @ExpectedMessagePattern = N'%''7''%';
    EXEC er.LoadTable N'input', N'LoadTable.Input';
END;
GO

CREATE PROCEDURE LoadTable.[test a temp table is read even if ER has one for the same purpose]
AS
BEGIN
    CREATE TABLE #Statement (Subject nvarchar(10) NULL, Predicate nvarchar(10) NULL, Object nvarchar(10) NULL);
    INSERT #Statement VALUES (N'a', N'name', N'Ann');

    EXEC er.LoadTriples N'kg', N'#Statement';

    EXEC LoadTable.AssertTriples N'a name Ann';
END;
GO

CREATE PROCEDURE LoadTable.[test a name with the reserved prefix is refused]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51018;
    EXEC er.LoadTriples N'kg', N'tempdb..[#ER_Statement]';
END;
GO
