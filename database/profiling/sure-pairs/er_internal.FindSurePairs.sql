-- Finds nearly certain matches with no knowledge of the columns (Bilke and Naumann, 2005), and measures how they agree.
-- Every later guess about a table is checked against them. The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.FindSurePairs
    @JobId int,
    @Decided nvarchar(max) -- LeftKey * 2^32 + RightKey of each decided pair, negative if they differ, with commas between.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ClearSurePairs @JobId;

    -- A graph's nodes are known by their neighbours more than by their own words.
    IF EXISTS (SELECT 1 FROM er_internal.JobSource AS js JOIN er_internal.Source AS s ON s.SourceId = js.SourceId WHERE js.JobId = @JobId AND s.Kind = N'Graph')
        RETURN;

    CREATE TABLE #er_DecidedPair (LeftKey int NOT NULL, RightKey int NOT NULL, IsSame bit NOT NULL, PRIMARY KEY (LeftKey, RightKey));
    -- Pull is how much a column's words count in finding pairs.
    CREATE TABLE #er_BagColumn (PredicateId int NOT NULL PRIMARY KEY, SourceId int NOT NULL, Pull int NOT NULL DEFAULT 4);
    CREATE TABLE #er_BagSample (RecordKey int NOT NULL PRIMARY KEY, SourceId int NOT NULL);
    CREATE TABLE #er_ValueWord (RecordKey int NOT NULL, PredicateId int NOT NULL, Word bigint NOT NULL);
    -- Signature is a hash of the bag, which breaks ties whatever the order of the rows. Records with equal bags count once.
    CREATE TABLE #er_Bag (RecordKey int NOT NULL PRIMARY KEY, SourceId int NOT NULL, Signature bigint NOT NULL, OriginalKey int NOT NULL);
    -- Records is the number of bags with the word, Rarity the square of its bits, and Weight that times its pull.
    CREATE TABLE #er_BagWord
    (
        RecordKey int NOT NULL, Word bigint NOT NULL, Records int NOT NULL, Rarity int NOT NULL, Weight int NOT NULL, PRIMARY KEY (RecordKey, Word)
    );
    CREATE TABLE #er_Neighbour (LeftKey int NOT NULL, RightKey int NOT NULL, Likeness int NOT NULL, Bits int NOT NULL, PRIMARY KEY (LeftKey, RightKey));

    DECLARE @KeySpan bigint = 4294967296;

    INSERT #er_DecidedPair (LeftKey, RightKey, IsSame)
    SELECT ABS(CAST(value AS bigint)) / @KeySpan, ABS(CAST(value AS bigint)) % @KeySpan, IIF(CAST(value AS bigint) > 0, 1, 0)
    FROM STRING_SPLIT(@Decided, N',');

    EXEC er_internal.SampleByRareWords @JobId;
    EXEC er_internal.FillBags;
    EXEC er_internal.WeighColumns;
    EXEC er_internal.WeighWords;
    EXEC er_internal.FindNeighbours;
    EXEC er_internal.ChooseSurePairs @JobId;
    EXEC er_internal.MeasureSurePairs @JobId;
END;
