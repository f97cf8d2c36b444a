-- Fits the job's model to its candidates by EM. The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.TrainJob
    @JobId int,
    @Rows bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #Pattern (PatternId int NOT NULL PRIMARY KEY, Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL, Pairs int NOT NULL);
    CREATE TABLE #PatternCell (PatternId int NOT NULL, CellId int NOT NULL);
    CREATE TABLE #Cell (CellId int NOT NULL PRIMARY KEY, Slot int NOT NULL, Level int NOT NULL, Bits int NOT NULL, Emphasis float NOT NULL DEFAULT 1);
    CREATE TABLE #ClassOdds (PatternId int NOT NULL, ClassId int NOT NULL, Odds float NOT NULL);

    DELETE er_internal.ChanceLevel WHERE JobId = @JobId;
    DELETE er_internal.ModelClass WHERE JobId = @JobId;
    DELETE er_internal.ModelLevel WHERE JobId = @JobId;

    EXEC er_internal.EstimateChance @JobId;

    INSERT er_internal.ModelClass (JobId, ClassId, IsMatch, PriorOdds)
    SELECT @JobId, 1, 1, 0.2 / (Records + 1) FROM er_internal.JobProfile WHERE JobId = @JobId;

    INSERT er_internal.ModelLevel (JobId, ClassId, Slot, Level, Probability)
    SELECT @JobId, 1, Slot, Level, IIF(Level = 1, 0.05, 0.95 * MatchPrior / SUM(MatchPrior) OVER (PARTITION BY Slot))
    FROM er_internal.SlotLevel
    WHERE JobId = @JobId;

    SET @Rows = 0;
END;
