-- Gives the nodes of a graph that is being loaded the values of their neighbours, under predicates such as address/street,
-- so that every stage sees a class as a wide table. Adds to the caller's #StagedPredicate and #StagedLiteral.
CREATE PROCEDURE er_internal.StagePathValues
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Only a path that is usual for a class, and leads to few values, is like a column.
    DECLARE @LeastCoverage float = 0.2, @MostPaths int = 12, @WidestFan int = 5;

    CREATE TABLE #NodeGroup (RecordKey int NOT NULL, GroupKey int NOT NULL, Size int NOT NULL);
    CREATE TABLE #WalkEdge (RecordKey int NOT NULL, PredicateId int NOT NULL, ObjectKey int NOT NULL);
    CREATE TABLE #Hop (NodeKey int NOT NULL, StepId int NOT NULL, OtherKey int NOT NULL, Fan int NOT NULL, Weight float NOT NULL);
    CREATE TABLE #Step (StepId int NOT NULL PRIMARY KEY, Name nvarchar(90) COLLATE Latin1_General_100_BIN2 NOT NULL, Factor float NOT NULL);
    CREATE TABLE #PathValue (RecordKey int NOT NULL, Path nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL, Text nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #Reach
    (
        RootKey int NOT NULL, NodeKey int NOT NULL, Depth int NOT NULL, StepId int NOT NULL, Weight float NOT NULL,
        Factor float NOT NULL, Path nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL, Place int NOT NULL, IsRoot bit NOT NULL
    );

    INSERT #Step (StepId, Name, Factor)
    SELECT p.PredicateId, LEFT(local.Name, 80), 1
    FROM #StagedPredicate AS p
    CROSS APPLY er_internal.LocalName(p.Name) AS local
    WHERE p.Name NOT IN (SELECT Iri FROM er_internal.Vocabulary);

    -- The subjects of each class, with those of no class as one more group.
    WITH Member AS
    (
        SELECT DISTINCT subject.RecordKey, COALESCE(t.ObjectKey, 0) AS GroupKey
        FROM (SELECT RecordKey FROM #StagedRelation UNION SELECT RecordKey FROM #StagedLiteral) AS subject
        LEFT JOIN #StagedRelation AS t
            ON t.RecordKey = subject.RecordKey
                AND t.PredicateId IN
                (
                    SELECT p.PredicateId FROM #StagedPredicate AS p JOIN er_internal.Vocabulary AS v ON v.Iri = p.Name AND v.Term = N'Type'
                )
    )
    INSERT #NodeGroup (RecordKey, GroupKey, Size)
    SELECT RecordKey, GroupKey, COUNT(*) OVER (PARTITION BY GroupKey) FROM Member;

    INSERT #WalkEdge (RecordKey, PredicateId, ObjectKey)
    SELECT DISTINCT RecordKey, PredicateId, ObjectKey
    FROM #StagedRelation
    WHERE PredicateId IN
    (
        SELECT r.PredicateId
        FROM #StagedRelation AS r
        JOIN #Step AS s ON s.StepId = r.PredicateId
        JOIN #NodeGroup AS g ON g.RecordKey = r.RecordKey
        GROUP BY g.GroupKey, g.Size, r.PredicateId
        HAVING COUNT(DISTINCT r.RecordKey) >= @LeastCoverage * g.Size
    );

    EXEC er_internal.BuildHops;
    DELETE #Hop WHERE StepId < 0 OR Fan > @WidestFan;

    INSERT #Reach (RootKey, NodeKey, Depth, StepId, Weight, Factor, Path, Place, IsRoot)
    SELECT DISTINCT NodeKey, NodeKey, 0, 0, 1, 1, N'', 1, 1 FROM #Hop;

    EXEC er_internal.WalkPaths @Hops = 2, @PassesRoots = 1;

    INSERT #PathValue (RecordKey, Path, Text)
    SELECT r.RootKey, r.Path + s.Name, RTRIM(LEFT(l.Text, 1000))
    FROM #Reach AS r
    JOIN #StagedLiteral AS l ON l.RecordKey = r.NodeKey
    JOIN #Step AS s ON s.StepId = l.PredicateId
    WHERE r.Depth > 0 AND l.Text <> N''
    UNION
    SELECT r.RootKey, LEFT(r.Path, LEN(r.Path) - 1) + N'/@id', local.Name
    FROM #Reach AS r
    JOIN #StagedRecord AS n ON n.RecordKey = r.NodeKey
    CROSS APPLY er_internal.LocalName(n.RecordId) AS local
    WHERE r.Depth > 0 AND LEFT(n.RecordId, 2) <> N'_:' AND NOT EXISTS (SELECT 1 FROM #NodeGroup AS g WHERE g.RecordKey = r.NodeKey);

    WITH Usual AS
    (
        SELECT g.GroupKey, v.Path, ROW_NUMBER() OVER (PARTITION BY g.GroupKey ORDER BY COUNT(DISTINCT v.Text) DESC, v.Path) AS Place
        FROM #PathValue AS v
        JOIN #NodeGroup AS g ON g.RecordKey = v.RecordKey
        GROUP BY g.GroupKey, g.Size, v.Path
        HAVING COUNT(DISTINCT v.RecordKey) >= @LeastCoverage * g.Size
    )
    DELETE v
    FROM #PathValue AS v
    WHERE v.Path IN (SELECT Name FROM #StagedPredicate)
        OR NOT EXISTS
        (
            SELECT 1
            FROM Usual AS u
            JOIN #NodeGroup AS g ON g.GroupKey = u.GroupKey
            WHERE u.Place <= @MostPaths AND u.Path = v.Path AND g.RecordKey = v.RecordKey
        );

    INSERT #StagedPredicate (Position, Name)
    SELECT (SELECT COUNT(*) FROM #StagedPredicate) + ROW_NUMBER() OVER (ORDER BY Path), Path FROM #PathValue GROUP BY Path;

    EXEC er_internal.StagePredicates @SourceId;

    INSERT #StagedLiteral (RecordKey, PredicateId, Text, TagId)
    SELECT v.RecordKey, p.PredicateId, v.Text, -1 FROM #PathValue AS v JOIN #StagedPredicate AS p ON p.Name = v.Path;
END;
