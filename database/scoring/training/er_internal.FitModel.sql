-- Fits the latent classes to a sample of the candidates by EM, with no labels. Class 1 is the matches, and most
-- others start as lookalikes: pairs that share more than chance explains, as a household does. The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.FitModel
    @JobId int,
    @Pairs bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Pattern (PatternId int NOT NULL PRIMARY KEY, Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL, Pairs int NOT NULL, Odds float NULL);
    CREATE TABLE #er_PatternCell (PatternId int NOT NULL, CellId int NOT NULL);
    CREATE TABLE #er_Cell (CellId int NOT NULL PRIMARY KEY, Slot int NOT NULL, Level int NOT NULL, Bits int NOT NULL);
    CREATE TABLE #er_LevelPrior (ClassId int NOT NULL, Slot int NOT NULL, Level int NOT NULL, Pairs float NOT NULL);
    CREATE TABLE #er_ClassPrior (ClassId int NOT NULL PRIMARY KEY, Kind nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL, Pairs float NOT NULL, FittedPairs float NULL);
    CREATE TABLE #er_PairSpace (Pairs float NOT NULL, FirstSeats float NULL, SecondSeats float NULL);
    CREATE TABLE #er_Contest
    (
        LeftKey int NOT NULL, RightKey int NOT NULL, FirstSeat bigint NULL, SecondSeat bigint NULL,
        Odds float NOT NULL, SecondBid float NOT NULL, Score float NOT NULL,
        PatternId int NOT NULL,
        PRIMARY KEY (LeftKey, RightKey)
    );

    DECLARE @Sampled float, @Model nvarchar(4000);

    EXEC er_internal.SampleTrainingPairs @JobId, @Pairs OUTPUT, @Sampled OUTPUT;
    EXEC er_internal.SplitPatterns @JobId;
    EXEC er_internal.StartModel @JobId, @Sampled;

    SET @Model = (SELECT Model FROM er_internal.PackedModel(@JobId));

    IF @Pairs > 0
    BEGIN
        EXEC er_internal.RunModelRounds @JobId, @Pairs, @Sampled, @Model OUTPUT;
        EXEC er_internal.StoreModel @JobId, @Model;
        EXEC er_internal.NameMatchClasses @JobId;
    END;
END;
