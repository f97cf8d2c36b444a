-- Fills the caller's #er_TruePair from a user's table of pairs.
CREATE PROCEDURE er_internal.ReadTruth
    @JobId int,
    @Table nvarchar(4000),
    @UnknownPairs bigint = NULL OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_LabelledPair (LeftKey int NOT NULL, RightKey int NOT NULL, IsMatch bit NOT NULL, PRIMARY KEY (LeftKey, RightKey));

    EXEC er_internal.ReadLabels @JobId, @Table, @NeedsIsMatch = 0, @UnknownPairs = @UnknownPairs OUTPUT;

    INSERT #er_TruePair (LeftKey, RightKey) SELECT LeftKey, RightKey FROM #er_LabelledPair WHERE IsMatch = 1;

    IF NOT EXISTS (SELECT 1 FROM #er_TruePair)
        EXEC er_internal.Fail 51136, N'{0} has no true pair: IsMatch is 0 throughout.', @Table;
END;
