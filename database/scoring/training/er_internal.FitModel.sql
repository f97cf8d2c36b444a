-- Fits the latent classes to a sample of the candidates by EM, with no labels. Class 1 is the matches, and most
-- others start as lookalikes: pairs that share more than chance explains, as a household does. The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.FitModel
    @JobId int,
    @Pairs bigint OUTPUT,
    @FoundDuplicates bit OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Pattern (PatternId int NOT NULL PRIMARY KEY, Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL, Pairs int NOT NULL);
    CREATE TABLE #er_PatternCell (PatternId int NOT NULL, CellId int NOT NULL);
    CREATE TABLE #er_Cell (CellId int NOT NULL PRIMARY KEY, Slot int NOT NULL, Level int NOT NULL, Bits int NOT NULL, Emphasis float NOT NULL DEFAULT 1);
    CREATE TABLE #er_ClassOdds (PatternId int NOT NULL, ClassId int NOT NULL, Odds float NOT NULL);
    CREATE TABLE #er_ClassPairs (PatternId int NOT NULL, ClassId int NOT NULL, Millionths bigint NOT NULL);
    CREATE TABLE #er_LevelPrior (ClassId int NOT NULL, Slot int NOT NULL, Level int NOT NULL, Pairs float NOT NULL);
    CREATE TABLE #er_ClassPrior (ClassId int NOT NULL PRIMARY KEY, Kind nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL, Pairs float NOT NULL);
    CREATE TABLE #er_PairSpace (Pairs float NOT NULL, FirstSeats float NULL, SecondSeats float NULL);
    CREATE TABLE #er_Contest
    (
        LeftKey int NOT NULL, RightKey int NOT NULL, FirstSeat bigint NULL, SecondSeat bigint NULL,
        Odds float NOT NULL, SecondBid float NOT NULL, Score float NOT NULL,
        PatternId int NOT NULL, FirstSourceId int NOT NULL, SecondSourceId int NOT NULL,
        PRIMARY KEY (LeftKey, RightKey)
    );

    DECLARE @LeastRounds int = 10, @MostRounds int = 30, @Tolerance float = 0.005;
    DECLARE @Round int = 0, @Sampled float, @Matches float = 0, @Before float, @HasConverged bit = 0;

    EXEC er_internal.SampleTrainingPairs @JobId, @Pairs OUTPUT, @Sampled OUTPUT;
    EXEC er_internal.SplitPatterns @JobId;
    EXEC er_internal.StartModel @JobId, @Sampled;

    WHILE @Pairs > 0 AND @HasConverged = 0 AND @Round < @MostRounds
    BEGIN
        SELECT @Round += 1, @Before = @Matches;

        EXEC er_internal.WeighClasses @JobId;
        EXEC er_internal.ShareOutPairs @JobId;
        EXEC er_internal.ReestimateModel @JobId, @Sampled, @Matches OUTPUT;

        -- Small samples are mostly prior, and settle at once.
        IF ABS(@Matches - @Before) <= 0.2 + @Tolerance * @Matches AND (@Round >= @LeastRounds OR @Pairs < 200)
            SET @HasConverged = 1;
    END;

    IF @Pairs > 0 AND @HasConverged = 0
        INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
        VALUES (@JobId, N'Train', N'NotConverged', N'Warning', CONCAT(N'The model had not settled after ', @Round, N' rounds.'),
            N'Matches and lookalikes are hard to tell apart here. Review some links, or give er.Train labelled pairs.');

    EXEC er_internal.NameMatchClasses @JobId;
    EXEC er_internal.InferDuplicates @JobId, @FoundDuplicates OUTPUT;
END;
