-- Sets the Score of the pairs of the caller's #er_Likeness that have rivals. A record's runners-up show what likeness arises
-- by chance, and that turns a likeness into a probability with no labels and no threshold.
CREATE PROCEDURE er_internal.ScoreLikeness
    @JobId int,
    @InfersDuplicates bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_RankedPair
    (
        LeftKey int NOT NULL,
        RightKey int NOT NULL,
        LeftSourceId int NOT NULL,
        RightSourceId int NOT NULL,
        Likeness float NOT NULL,
        -- At each end: its place among the record's pairs with that source, the best likeness, and the mean of the runners-up.
        LeftPlace int NOT NULL, LeftBest float NOT NULL, LeftChance float NOT NULL,
        RightPlace int NOT NULL, RightBest float NOT NULL, RightChance float NOT NULL
    );

    EXEC er_internal.RankLikeness @JobId;

    IF @InfersDuplicates = 1
        EXEC er_internal.InferGraphDuplicates @JobId;

    EXEC er_internal.CalibrateLikeness @JobId;
END;
