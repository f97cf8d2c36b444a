-- Fills the caller's #er_BagWord from its #er_ValueWord. Weights are whole numbers, which add up the same in any order.
CREATE PROCEDURE er_internal.WeighWords
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Bags float = (SELECT COUNT(*) FROM #er_Bag WHERE RecordKey = OriginalKey);

    WITH Held AS
    (
        SELECT w.RecordKey, w.Word, COUNT(*) OVER (PARTITION BY w.Word) AS Records, MAX(MAX(c.Pull)) OVER (PARTITION BY w.Word) AS Pull
        FROM #er_ValueWord AS w
        JOIN #er_Bag AS b ON b.RecordKey = w.RecordKey AND b.OriginalKey = b.RecordKey
        JOIN #er_BagColumn AS c ON c.PredicateId = w.PredicateId
        GROUP BY w.RecordKey, w.Word
    )
    INSERT #er_BagWord (RecordKey, Word, Records, Rarity, Weight)
    SELECT h.RecordKey, h.Word, h.Records, word.Rarity, h.Pull * word.Rarity
    FROM Held AS h
    CROSS APPLY (SELECT CAST(SQUARE(4 * LOG(1 + @Bags / h.Records, 2)) AS int) AS Rarity) AS word;
END;
