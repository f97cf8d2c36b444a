-- Decides, where no option says, which sources have several rows for one thing. Such a source is compared with itself too,
-- or else each of its rows takes its best partner in a source that has one row for each. The steps work on the temp table made here.
CREATE PROCEDURE er_internal.InferShape
    @JobId int,
    @FoundDuplicates bit = 0 OUTPUT -- 1 when the pairs within a source are now wanted.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SET @FoundDuplicates = 0;
    EXEC er_internal.SetFollowers @JobId, NULL;

    -- Graphs are judged on their own scores.
    IF EXISTS (SELECT 1 FROM er_internal.GraphJob WHERE JobId = @JobId)
        OR NOT EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId AND COALESCE(HasDuplicates, 0) = 0)
        OR (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) = 1
        RETURN;

    -- Of a source's rows with a close partner: those that share it with another, those of them that have its very name,
    -- and those that a person confirmed, less those that a person denied.
    CREATE TABLE #er_Repeats
    (
        SourceId int NOT NULL PRIMARY KEY, Claims int NOT NULL, Matches int NOT NULL, Repeats int NOT NULL, Namesakes int NOT NULL, Answered int NOT NULL
    );

    -- Titles, and the names of products, have near variants that are other things.
    DECLARE @ByNames int =
    (
        SELECT COALESCE(MAX(IIF(s.IsLedByNames = 1 OR (a.Meaning = N'Product' AND SUBSTRING(s.Uses, a.Slot, 1) = N'N'), 1, 0)), 0)
        FROM er_internal.JobScorer AS s
        JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot IS NOT NULL
        WHERE s.JobId = @JobId
    );

    EXEC er_internal.CountRepeats @JobId, @ByNames;
    EXEC er_internal.StoreShape @JobId, @ByNames, @FoundDuplicates OUTPUT;
END;
