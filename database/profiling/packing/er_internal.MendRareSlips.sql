-- In a table of one column of repeated words, turns each rare slip in the caller's #er_CleanValue into the common value that it is a slip of.
-- The records then are exact copies, which always meet. Elsewhere, and in later batches, comparing a pair finds the same slips.
CREATE PROCEDURE er_internal.MendRareSlips
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Layout nvarchar(32) = (SELECT Layout FROM er_internal.JobProfile WHERE JobId = @JobId), @MostPairs float = 2e7;

    IF @Layout COLLATE Latin1_General_100_BIN2 NOT IN (N'N', N'T')
        RETURN;

    SELECT c.Text, c.Hash, COUNT(*) AS Copies
    INTO #er_Spelling
    FROM #er_RawTriple AS t
    JOIN #er_CleanValue AS c ON c.ValueId = t.ValueId
    WHERE c.Slot = 1
    GROUP BY c.Text, c.Hash;

    IF (SELECT 1e0 * COUNT(*) * SUM(IIF(Copies >= 3, 1, 0)) FROM #er_Spelling) > @MostPairs
        RETURN;

    SELECT rare.Hash, rare.Text, rare.Copies, common.Hash AS CommonHash, common.Text AS CommonText, common.Copies AS CommonCopies
    INTO #er_NearSpelling
    FROM #er_Spelling AS rare
    CROSS APPLY (VALUES (LEN(rare.Text) - 1), (LEN(rare.Text)), (LEN(rare.Text) + 1)) AS near (Length)
    JOIN #er_Spelling AS common ON LEN(common.Text) = near.Length AND common.Copies >= 3 * rare.Copies
    WHERE er.DamerauLevenshtein(rare.Text, common.Text) = 1;

    -- The comparer judges, by raising the level of a rare slip to equal (G). One that two values could claim is left alone.
    WITH Slip AS
    (
        SELECT Hash, MIN(CommonHash) AS CommonHash, MIN(CommonText) AS CommonText
        FROM #er_NearSpelling
        WHERE N'G' = LEFT(er_internal.ComparePair(
            er_internal.PackField(1, Text, 1, 1, IIF(@Layout = N'T', REPLACE(Text + N' ', N' ', N' 1 '), N''), Copies),
            er_internal.PackField(1, CommonText, 1, 1, IIF(@Layout = N'T', REPLACE(CommonText + N' ', N' ', N' 1 '), N''), CommonCopies),
            @Layout), 1) COLLATE Latin1_General_100_BIN2
        GROUP BY Hash
        HAVING COUNT(*) = 1
    )
    UPDATE c SET Text = s.CommonText, Hash = s.CommonHash FROM #er_CleanValue AS c JOIN Slip AS s ON s.Hash = c.Hash;
END;
