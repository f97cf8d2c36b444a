-- Fills the caller's #er_Context with the value at the end of each path from a job's records, along its #er_Hop and #er_Step.
CREATE PROCEDURE er_internal.GatherContext
    @JobId int,
    @PassesRecords bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_NodeValue
    (
        NodeKey int NOT NULL, PredicateId int NOT NULL, Name nvarchar(90) COLLATE Latin1_General_100_BIN2 NOT NULL, Text nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL,
        IsCode bit NOT NULL, Weight float NOT NULL, Factor float NOT NULL
    );
    CREATE TABLE #er_Reach
    (
        RootKey int NOT NULL, NodeKey int NOT NULL, Depth int NOT NULL, StepId int NOT NULL, Weight float NOT NULL,
        Factor float NOT NULL, Path nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL, Place int NOT NULL, IsRoot bit NOT NULL
    );

    DECLARE @Hops int = (SELECT CAST(CAST(Value AS float) AS int) - 1 FROM er_internal.OptionValue(@JobId, N'Depth', NULL, NULL));

    INSERT #er_Reach (RootKey, NodeKey, Depth, StepId, Weight, Factor, Path, Place, IsRoot)
    SELECT RecordKey, RecordKey, 0, 0, 1, 1, N'', 1, 1 FROM er_internal.JobRecord WHERE JobId = @JobId;

    EXEC er_internal.WalkPaths @Hops, @PassesRecords;
    EXEC er_internal.ReadNodeValues @JobId;

    -- A node's name is the object of the step that led to it, so it is no deeper than that step.
    INSERT #er_Context (RecordKey, Path, PredicateId, Text, IsCode, Depth, Weight, Factor, IsOfRecord)
    SELECT
        r.RootKey, r.Path + v.Name, IIF(r.Depth = 0, v.PredicateId, 0), v.Text, v.IsCode,
        IIF(v.PredicateId = 0 AND r.IsRoot = 0, r.Depth - 1, r.Depth),
        r.Weight * v.Weight * v.Factor,
        r.Factor * v.Factor,
        IIF(r.Depth > 0 AND r.IsRoot = 1, 1, 0)
    FROM #er_Reach AS r
    JOIN #er_NodeValue AS v ON v.NodeKey = r.NodeKey
    WHERE r.Depth > 0 OR v.IsCode = 0;
END;
