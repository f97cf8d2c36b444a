-- Extends the caller's #er_Reach, which holds the roots at depth 0, along its #er_Hop, whose steps its #er_Step names.
-- A root reaches a node once, so cycles end. Steps that fan out are skipped and only the heaviest paths go on, so hubs do too.
CREATE PROCEDURE er_internal.WalkPaths
    @Hops int,
    @PassesRoots bit -- Whether a path goes on beyond another root.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Depth int = 0, @WidestFan int = 20, @MostNodes int = 40, @Reached bigint = 1;

    WHILE @Depth < @Hops AND @Reached > 0
    BEGIN
        WITH Extended AS
        (
            SELECT
                r.RootKey, h.OtherKey, h.StepId, r.Weight * h.Weight * s.Factor AS Weight, r.Factor * s.Factor AS Factor,
                r.Path + s.Name + N'/' AS Path
            FROM #er_Reach AS r
            JOIN #er_Hop AS h ON h.NodeKey = r.NodeKey AND h.StepId <> -r.StepId
            JOIN #er_Step AS s ON s.StepId = h.StepId
            WHERE r.Depth = @Depth
                AND r.Place <= @MostNodes
                AND h.Fan <= @WidestFan
                AND (r.IsRoot = 0 OR @Depth = 0 OR @PassesRoots = 1)
                AND NOT EXISTS (SELECT 1 FROM #er_Reach AS seen WHERE seen.RootKey = r.RootKey AND seen.NodeKey = h.OtherKey)
        ),
        Heaviest AS
        (
            SELECT
                RootKey, OtherKey, StepId, Weight, Factor, Path,
                ROW_NUMBER() OVER (PARTITION BY RootKey, OtherKey ORDER BY Weight DESC, SIGN(StepId) DESC, Path, StepId) AS Route
            FROM Extended
        ),
        Ranked AS
        (
            SELECT
                RootKey, OtherKey, StepId, Weight, Factor, Path,
                ROW_NUMBER() OVER (PARTITION BY RootKey ORDER BY Weight DESC, OtherKey) AS Place
            FROM Heaviest
            WHERE Route = 1
        )
        INSERT #er_Reach (RootKey, NodeKey, Depth, StepId, Weight, Factor, Path, Place, IsRoot)
        SELECT n.RootKey, n.OtherKey, @Depth + 1, n.StepId, n.Weight, n.Factor, n.Path, n.Place, IIF(root.RootKey IS NULL, 0, 1)
        FROM Ranked AS n
        LEFT JOIN #er_Reach AS root ON root.Depth = 0 AND root.RootKey = n.OtherKey
        WHERE n.Place <= @MostNodes;

        SET @Reached = ROWCOUNT_BIG();

        -- Beyond the first step, only nodes that belong to the one before them are worth following.
        SELECT @Depth += 1, @WidestFan = 3, @MostNodes = IIF(@PassesRoots = 1, 10, 30);
    END;
END;
