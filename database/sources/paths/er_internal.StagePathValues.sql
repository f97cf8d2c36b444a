-- Gives the nodes of a graph that is being loaded the values of their neighbours, under predicates such as address/street,
-- so that every stage sees a class as a wide table. Adds to the caller's #er_StagedPredicate and #er_StagedLiteral.
CREATE PROCEDURE er_internal.StagePathValues
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Only a path that is usual for a class, and leads to few values, is like a column.
    DECLARE @LeastCoverage float = 0.2, @MostPaths int = 12, @WidestFan int = 5;

    CREATE TABLE #er_NodeGroup (RecordKey int NOT NULL, GroupKey int NOT NULL, Size int NOT NULL);
    CREATE TABLE #er_WalkEdge (RecordKey int NOT NULL, PredicateId int NOT NULL, ObjectKey int NOT NULL);
    CREATE TABLE #er_Hop (NodeKey int NOT NULL, StepId int NOT NULL, OtherKey int NOT NULL, Fan int NOT NULL, Weight float NOT NULL);
    CREATE TABLE #er_Step (StepId int NOT NULL PRIMARY KEY, Name nvarchar(90) COLLATE Latin1_General_100_BIN2 NOT NULL, Factor float NOT NULL);
    CREATE TABLE #er_PathValue (RecordKey int NOT NULL, Path nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL, Text nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_Reach
    (
        RootKey int NOT NULL, NodeKey int NOT NULL, Depth int NOT NULL, StepId int NOT NULL, Weight float NOT NULL,
        Factor float NOT NULL, Path nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL, Place int NOT NULL, IsRoot bit NOT NULL
    );

    INSERT #er_Step (StepId, Name, Factor)
    SELECT p.PredicateId, LEFT(local.Name, 80), 1
    FROM #er_StagedPredicate AS p
    CROSS APPLY er_internal.LocalName(p.Name) AS local
    WHERE p.Name NOT IN (SELECT Iri FROM er_internal.Vocabulary);

    -- The subjects of each class, with those of no class as one more group.
    WITH Member AS
    (
        SELECT DISTINCT subject.RecordKey, COALESCE(t.ObjectKey, 0) AS GroupKey
        FROM (SELECT RecordKey FROM #er_StagedRelation UNION SELECT RecordKey FROM #er_StagedLiteral) AS subject
        LEFT JOIN #er_StagedRelation AS t
            ON t.RecordKey = subject.RecordKey
                AND t.PredicateId IN
                (
                    SELECT p.PredicateId FROM #er_StagedPredicate AS p JOIN er_internal.Vocabulary AS v ON v.Iri = p.Name AND v.Term = N'Type'
                )
    )
    INSERT #er_NodeGroup (RecordKey, GroupKey, Size)
    SELECT RecordKey, GroupKey, COUNT(*) OVER (PARTITION BY GroupKey) FROM Member;

    INSERT #er_WalkEdge (RecordKey, PredicateId, ObjectKey)
    SELECT DISTINCT RecordKey, PredicateId, ObjectKey
    FROM #er_StagedRelation
    WHERE PredicateId IN
    (
        SELECT r.PredicateId
        FROM #er_StagedRelation AS r
        JOIN #er_Step AS s ON s.StepId = r.PredicateId
        JOIN #er_NodeGroup AS g ON g.RecordKey = r.RecordKey
        GROUP BY g.GroupKey, g.Size, r.PredicateId
        HAVING COUNT(DISTINCT r.RecordKey) >= @LeastCoverage * g.Size
    );

    EXEC er_internal.BuildHops;
    DELETE #er_Hop WHERE StepId < 0 OR Fan > @WidestFan;

    INSERT #er_Reach (RootKey, NodeKey, Depth, StepId, Weight, Factor, Path, Place, IsRoot)
    SELECT DISTINCT NodeKey, NodeKey, 0, 0, 1, 1, N'', 1, 1 FROM #er_Hop;

    EXEC er_internal.WalkPaths @Hops = 2, @PassesRoots = 1;

    INSERT #er_PathValue (RecordKey, Path, Text)
    SELECT r.RootKey, r.Path + s.Name, RTRIM(LEFT(l.Text, 1000))
    FROM #er_Reach AS r
    JOIN #er_StagedLiteral AS l ON l.RecordKey = r.NodeKey
    JOIN #er_Step AS s ON s.StepId = l.PredicateId
    WHERE r.Depth > 0 AND l.Text <> N''
    UNION
    SELECT r.RootKey, LEFT(r.Path, LEN(r.Path) - 1) + N'/@id', local.Name
    FROM #er_Reach AS r
    JOIN #er_StagedRecord AS n ON n.RecordKey = r.NodeKey
    CROSS APPLY er_internal.LocalName(n.RecordId) AS local
    WHERE r.Depth > 0 AND LEFT(n.RecordId, 2) <> N'_:' AND NOT EXISTS (SELECT 1 FROM #er_NodeGroup AS g WHERE g.RecordKey = r.NodeKey);

    WITH Usual AS
    (
        SELECT g.GroupKey, v.Path, ROW_NUMBER() OVER (PARTITION BY g.GroupKey ORDER BY COUNT(DISTINCT v.Text) DESC, v.Path) AS Place
        FROM #er_PathValue AS v
        JOIN #er_NodeGroup AS g ON g.RecordKey = v.RecordKey
        GROUP BY g.GroupKey, g.Size, v.Path
        HAVING COUNT(DISTINCT v.RecordKey) >= @LeastCoverage * g.Size
    )
    DELETE v
    FROM #er_PathValue AS v
    WHERE NOT EXISTS
    (
        SELECT 1
        FROM Usual AS u
        JOIN #er_NodeGroup AS g ON g.GroupKey = u.GroupKey
        WHERE u.Place <= @MostPaths AND u.Path = v.Path AND g.RecordKey = v.RecordKey
    );

    DELETE #er_PathValue WHERE Path IN (SELECT Name FROM #er_StagedPredicate);

    INSERT #er_StagedPredicate (Position, Name)
    SELECT (SELECT COUNT(*) FROM #er_StagedPredicate) + ROW_NUMBER() OVER (ORDER BY Path), Path FROM #er_PathValue GROUP BY Path;

    EXEC er_internal.StagePredicates @SourceId;

    INSERT #er_StagedLiteral (RecordKey, PredicateId, Text, TagId)
    SELECT v.RecordKey, p.PredicateId, v.Text, -1 FROM #er_PathValue AS v JOIN #er_StagedPredicate AS p ON p.Name = v.Path;
END;
