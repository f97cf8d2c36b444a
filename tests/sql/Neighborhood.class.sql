EXEC tSQLt.NewTestClass N'Neighborhood';
GO

CREATE PROCEDURE Neighborhood.[test the score is the mean of the best comparable paths, weighted by discriminability, to the depth set]
AS
BEGIN
    -- name has 3 values in 3 statements and kind 1 in 2; home has 2 objects in 2, and street 2 values in 2.
    EXEC Kg.Load N'left', N'a1 name "anna"; a1 kind "cat"; a1 home _:h; _:h street "mill"; _:h owner a1; a2 name "bob"; a2 name "rob";
        a2 kind "cat"; a2 home _:g; _:g street "quay"';
    -- Here name has 3 in 3, kind 1 in 1, home 1 in 1, and street 1 in 1.
    EXEC Kg.Load N'right', N'b1 name "anna"; b1 name "zed"; b1 kind "cut"; b1 home _:h; _:h street "milk"; b2 name "carl"';
    EXEC er.SetOption N'kg', N'PruneContext', N'No';

    EXEC er.Score N'kg', N'Neighborhood', @Depth = 1;
    -- (1 * 1 + 2/3 * 0.75) / 1.75
    EXEC Kg.AssertScore N'a1', N'b1', 0.8570, 0.8572;

    EXEC er.Score N'kg', @Depth = 8;
    -- (1 * 1 + 2/3 * 0.75 + 3/4 * 1) / 2.75
    EXEC Kg.AssertScore N'a1', N'b1', 0.8181, 0.8183;
END;
GO

CREATE PROCEDURE Neighborhood.[test a hub in a graph that is all cycles yields a bounded context]
AS
BEGIN
    CREATE TABLE #er_Hop (NodeKey int, StepId int, OtherKey int, Fan int, Weight float);
    CREATE TABLE #er_Step (StepId int, Name nvarchar(90) COLLATE Latin1_General_100_BIN2, Factor float);
    CREATE TABLE #er_Reach (RootKey int, NodeKey int, Depth int, StepId int, Weight float, Factor float, Path nvarchar(800) COLLATE Latin1_General_100_BIN2, Place int, IsRoot bit);

    -- Each of 100 nodes points to 10 others by 5 predicates, and to node 0.
    SELECT 10 * tens.Digit + ones.Digit + 1 AS Node, ones.Digit
    INTO #Number
    FROM (VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9)) AS tens (Digit)
    CROSS JOIN (VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9)) AS ones (Digit);

    SELECT n.Node AS RecordKey, 1 + d.Digit % 5 AS PredicateId, 1 + (n.Node * 7 + d.Digit * 11) % 100 AS ObjectKey
    INTO #er_WalkEdge
    FROM #Number AS n
    JOIN #Number AS d ON d.Node <= 10
    UNION ALL
    SELECT Node, 6, 0 FROM #Number;

    INSERT #er_Step (StepId, Name, Factor) SELECT Node - 7, N'p', 1 FROM #Number WHERE Node <= 13;
    INSERT #er_Reach (RootKey, NodeKey, Depth, StepId, Weight, Factor, Path, Place, IsRoot) SELECT Node, Node, 0, 0, 1, 1, N'', 1, 1 FROM #Number;
    EXEC er_internal.BuildHops;

    EXEC er_internal.WalkPaths @Hops = 7, @PassesRoots = 1;

    DECLARE @Deepest int, @Largest int, @Repeats int;
    SELECT @Deepest = MAX(Deepest), @Largest = MAX(Paths), @Repeats = SUM(Paths - Nodes)
    FROM (SELECT MAX(Depth) AS Deepest, COUNT(*) AS Paths, COUNT(DISTINCT NodeKey) AS Nodes FROM #er_Reach GROUP BY RootKey) AS context;

    EXEC tSQLt.AssertEquals 7, @Deepest;
    EXEC tSQLt.AssertEquals 0, @Repeats;
    IF @Largest > 1 + 21 + 6 * 10
        EXEC tSQLt.Fail N'A context has more than 10 paths at some depth beyond the first.';
END;
GO

CREATE PROCEDURE Neighborhood.[test pruning and the history filter save comparisons, combining adds some, and all keep the match]
AS
BEGIN
    EXEC Kg.Load N'left', N'a1 name "anna maria lopez"; a1 code "qx17 lopez"; a1 town "york"; a1 job "cook";
        a2 name "robert bruce lopez"; a2 code "zk93 bruce"; a2 town "york"; a2 job "vet";
        a3 name "anna whitfield-jones"; a3 code "mm40 jones"; a3 town "hull"; a3 job "cook";
        a4 name "kim bruce"; a4 code "pd55 kim"; a4 town "hull"; a4 job "vet"';
    EXEC er.LoadTriples N'right', N'Kg.Statements';
    EXEC er.AddSource N'kg', N'right';
    EXEC er.SetOption N'kg', N'Threshold', N'0.8';

    CREATE TABLE #Work (Setting nvarchar(20) COLLATE Latin1_General_100_BIN2, Comparisons int);
    DECLARE @Setting nvarchar(20) = N'PruneContext';

    EXEC er.SetOption N'kg', N'PruneContext', N'No';
    EXEC Neighborhood.Measure N'None';

    WHILE @Setting IS NOT NULL
    BEGIN
        EXEC er.SetOption N'kg', @Setting, N'Yes';
        EXEC Neighborhood.Measure @Setting;
        EXEC er.SetOption N'kg', @Setting, N'No';
        SET @Setting = CASE @Setting WHEN N'PruneContext' THEN N'FilterByHistory' WHEN N'FilterByHistory' THEN N'CombineProperties' END;
    END;

    SELECT w.Setting, SIGN(w.Comparisons - plain.Comparisons) AS Change INTO #Actual FROM #Work AS w JOIN #Work AS plain ON plain.Setting = N'None';
    SELECT Setting COLLATE Latin1_General_100_BIN2 AS Setting, Change
    INTO #Expected
    FROM (VALUES (N'None', 0), (N'PruneContext', -1), (N'FilterByHistory', -1), (N'CombineProperties', 1)) AS expected (Setting, Change);
    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
END;
GO

CREATE PROCEDURE Neighborhood.Measure
    @Setting nvarchar(20)
AS
BEGIN
    EXEC er.Score N'kg', N'Neighborhood';
    EXEC Kg.AssertScore N'a2', N'a2', 1, 1;

    INSERT #Work (Setting, Comparisons)
    SELECT @Setting, CAST(LEFT(Finding, CHARINDEX(N' ', Finding) - 1) AS int) FROM er.Findings WHERE FindingId = N'PathComparisons';
END;
GO

CREATE PROCEDURE Neighborhood.[test rows of a table are compared through their foreign keys]
AS
BEGIN
    CREATE TABLE Neighborhood.Firm (Id int NOT NULL PRIMARY KEY, Name varchar(40));
    CREATE TABLE Neighborhood.Contact (Id int NOT NULL PRIMARY KEY, Name varchar(40), Firm int REFERENCES Neighborhood.Firm (Id));
    INSERT Neighborhood.Firm (Id, Name) VALUES (1, 'Acme Tools'), (2, 'Tools, Acme'), (3, 'Zenith');
    INSERT Neighborhood.Contact (Id, Name, Firm) VALUES (1, 'Jo Smith', 1), (2, 'Jo Smith', 2), (3, 'Jo Smith', 3);
    EXEC er.LoadTable N'firms', N'Neighborhood.Firm';
    EXEC er.LoadTable N'contacts', N'Neighborhood.Contact', @ForeignKeys = 1;
    EXEC er.CreateJob N'kg';
    EXEC er.AddSource N'kg', N'contacts';
    EXEC er.AddBlockingKey N'kg', N'name', N'Name';

    EXEC er.Score N'kg', N'Neighborhood';

    EXEC Kg.AssertScore N'1', N'2', 1, 1;
    EXEC Kg.AssertScore N'1', N'3', 0, 0.45;
END;
GO
