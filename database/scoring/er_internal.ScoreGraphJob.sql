-- Scores a job of er_internal.GraphJob by its method, and then collectively. The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.ScoreGraphJob
    @JobId int,
    @LearnsWeights bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Hop (NodeKey int NOT NULL, StepId int NOT NULL, OtherKey int NOT NULL, Fan int NOT NULL, Weight float NOT NULL);
    CREATE TABLE #er_Step (StepId int NOT NULL PRIMARY KEY, Name nvarchar(90) COLLATE Latin1_General_100_BIN2 NOT NULL, Factor float NOT NULL);
    CREATE TABLE #er_Context
    (
        RecordKey int NOT NULL,
        Path nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
        -- 0 unless the value is the record's own literal.
        PredicateId int NOT NULL,
        Text nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL,
        IsCode bit NOT NULL,
        Depth int NOT NULL,
        -- The product along the path of discriminability and the option Weight, and of that option alone.
        Weight float NOT NULL,
        Factor float NOT NULL,
        -- Whether the value belongs to another of the job's records.
        IsOfRecord bit NOT NULL
    );
    CREATE TABLE #er_ContextFeature (RecordKey int NOT NULL, FeatureId int NOT NULL, SourceId int NOT NULL, Weight float NOT NULL);
    CREATE TABLE #er_Cosine (LeftKey int NOT NULL, RightKey int NOT NULL, Cosine float NOT NULL);
    CREATE TABLE #er_Proposal (RecordKey int NOT NULL, OtherKey int NOT NULL);
    CREATE CLUSTERED INDEX CX_Hop ON #er_Hop (NodeKey, OtherKey);
    CREATE CLUSTERED INDEX CX_ContextFeature ON #er_ContextFeature (RecordKey, FeatureId);

    DECLARE @Method nvarchar(20), @IsCollective bit, @IsByContext bit;
    SELECT @Method = ScoreMethod, @IsCollective = IsCollective, @IsByContext = IIF(ScoreMethod = N'Context', 1, 0)
    FROM er_internal.GraphJob
    WHERE JobId = @JobId;

    EXEC er_internal.ReadGraph @JobId;

    IF @Method <> N'FellegiSunter' OR @IsCollective = 1
    BEGIN
        EXEC er_internal.GatherContext @JobId, @PassesRecords = 0;
        EXEC er_internal.WeighFeatures @JobId;
        DELETE #er_Context;
    END;

    IF @IsByContext = 1
        EXEC er_internal.ScoreByContext @JobId;
    ELSE IF @Method = N'Neighborhood'
    BEGIN
        EXEC er_internal.InferDuplicatesByContext @JobId;
        EXEC er_internal.ScoreByNeighborhood @JobId;
    END
    ELSE
    BEGIN
        EXEC er_internal.ScoreByModel @JobId, 1;
        EXEC er_internal.LetRivalsCompete @JobId;
    END;

    IF @IsCollective = 1
        EXEC er_internal.InferJob @JobId, @LearnsWeights, @IsByContext;

    IF @Method <> N'FellegiSunter' OR @IsCollective = 1
        EXEC er_internal.LinkSiblings @JobId;
END;
