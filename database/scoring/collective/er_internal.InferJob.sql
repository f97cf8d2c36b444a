-- Collective inference over a scored job, as a hinge-loss Markov random field (Pujara and Getoor). Each pass takes the matches
-- so far, lets them align relations and propose candidates, grounds the rules, and solves. It works on the temp tables of
-- er_internal.ScoreGraphJob, and the steps on those made here.
CREATE PROCEDURE er_internal.InferJob
    @JobId int,
    @LearnsWeights bit,
    @IsByContext bit = 0 -- Whether the scores are calibrated cosines, which can be made again with matched neighbours.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- One variable stands for SAME(a, b) and SAME(b, a), so rule 4, symmetry, always holds.
    CREATE TABLE #er_Variable
    (
        VariableId int NOT NULL PRIMARY KEY,
        LeftKey int NOT NULL,
        -- 0 for the new entity that the left record may be.
        RightKey int NOT NULL,
        LeftSeat bigint NULL,
        RightSeat bigint NULL,
        -- The pair's score before inference, and the greater of that and its cosine.
        Prior float NOT NULL,
        Similarity float NOT NULL,
        Truth float NOT NULL,
        IsFixed bit NOT NULL
    );
    -- Its loss is Scale * its rule's weight * max(0, Constant + the sum of each Sign * Truth) squared.
    CREATE TABLE #er_GroundRule
    (
        RuleId int NOT NULL,
        Scale float NOT NULL,
        Constant float NOT NULL,
        FirstId int NOT NULL, FirstSign int NOT NULL,
        SecondId int NOT NULL DEFAULT 0, SecondSign int NOT NULL DEFAULT 0,
        ThirdId int NOT NULL DEFAULT 0, ThirdSign int NOT NULL DEFAULT 0
    );
    CREATE TABLE #er_RuleWeight (RuleId int NOT NULL PRIMARY KEY, Weight float NOT NULL);
    CREATE TABLE #er_SolverRound (Round int NOT NULL PRIMARY KEY, Objective float NOT NULL);
    -- Nodes taken to be the same, both ways round. VariableId is 0 when that is a fact for this pass.
    CREATE TABLE #er_Support (NodeKey int NOT NULL, OtherKey int NOT NULL, VariableId int NOT NULL, Truth float NOT NULL, PRIMARY KEY (NodeKey, OtherKey));
    CREATE TABLE #er_MatchGroup (NodeKey int NOT NULL PRIMARY KEY, GroupKey int NOT NULL);
    -- A record's neighbours, each with the step from it to the record, and its part in a vector of length 1.
    CREATE TABLE #er_Neighbour (RecordKey int NOT NULL, NodeKey int NOT NULL, StepId int NOT NULL, Fan int NOT NULL, Share float NOT NULL);
    -- A Verdict is 1 for the same, 0 for different and -1 for exclusive.
    CREATE TABLE #er_AlignedStep (StepId int NOT NULL, OtherStep int NOT NULL, Verdict int NOT NULL, PRIMARY KEY (StepId, OtherStep));
    -- A neighbour of a pair's left record that is matched to one of its right, with any verdict on their two steps.
    CREATE TABLE #er_Meeting
    (
        VariableId int NOT NULL, NodeKey int NOT NULL, OtherNode int NOT NULL, SupportId int NOT NULL, SupportTruth float NOT NULL,
        Verdict int NULL, Agreement float NOT NULL
    );
    CREATE CLUSTERED INDEX CX_Neighbour ON #er_Neighbour (RecordKey, NodeKey);

    DECLARE @Pass int = 0, @MostPasses int = 8, @IsLast bit = 0, @IsSpread bit = 0, @Before int, @After int = 0, @Rounds int;

    INSERT #er_RuleWeight (RuleId, Weight) SELECT RuleId, Weight FROM er_internal.RuleInForce WHERE JobId = @JobId;
    EXEC er_internal.ClearMatchAlignments @JobId;
    EXEC er_internal.ChooseVariables @JobId;

    IF @IsByContext = 1
        AND (SELECT Weight FROM #er_RuleWeight WHERE RuleId = 12) > 0
        AND EXISTS (SELECT 1 FROM #er_Hop WHERE NodeKey IN (SELECT LeftKey FROM #er_Variable) AND OtherKey IN (SELECT LeftKey FROM #er_Variable))
        AND EXISTS (SELECT 1 FROM #er_Variable WHERE COALESCE(LeftSeat, RightSeat) IS NOT NULL)
    BEGIN
        EXEC er_internal.SpreadMatches @JobId;
        SET @IsSpread = 1;
    END;

    WHILE @IsLast = 0
    BEGIN
        SET @Pass += 1;
        SET @Before = @After;
        SET @After = (SELECT COUNT(*) FROM #er_Variable WHERE RightKey > 0 AND Truth >= 0.5);

        -- Passes go on while they find more matches. Only the last needs an exact optimum.
        SET @IsLast = IIF(@IsSpread = 1 OR @Pass = @MostPasses OR (@Pass > 1 AND @After <= 1.01 * @Before), 1, 0);
        SET @Rounds = IIF(@IsLast = 1, 300, 15);

        EXEC er_internal.FollowMatches @JobId;
        EXEC er_internal.GroundRules @JobId, @IsByContext;

        IF @LearnsWeights = 1 AND @Pass = 1
            EXEC er_internal.LearnRuleWeights @JobId;

        EXEC er_internal.MinimiseHinges @MostRounds = @Rounds, @Tolerance = 1e-3;

        INSERT er_internal.InferenceRound (JobId, Pass, Round, Objective) SELECT @JobId, @Pass, Round, Objective FROM #er_SolverRound;
    END;

    EXEC er_internal.StoreInference @JobId;
END;
