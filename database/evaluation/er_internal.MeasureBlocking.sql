-- Adds Kejriwal's measures of the caller's #er_JudgedPair to its #er_Figure.
CREATE PROCEDURE er_internal.MeasureBlocking
    @TruePairs float,
    @AllPairs float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Candidates float, @Found float;
    SELECT @Candidates = COUNT_BIG(*), @Found = COALESCE(SUM(IsTrue), 0) FROM #er_JudgedPair;

    DECLARE @Reduction float = 1 - @Candidates / @AllPairs;
    DECLARE @Completeness float = @Found / @TruePairs;
    DECLARE @Quality float = @Found / NULLIF(@Candidates, 0);
    DECLARE @WithReduction float = (SELECT Value FROM er_internal.HarmonicMean(@Completeness, @Reduction));
    DECLARE @WithQuality float = (SELECT Value FROM er_internal.HarmonicMean(@Completeness, @Quality));

    INSERT #er_Figure (Position, Stage, Name, Value)
    VALUES
        (11, N'Blocking', N'CandidatePairs', @Candidates),
        (12, N'Blocking', N'ReductionRatio', @Reduction),
        (13, N'Blocking', N'PairsCompleteness', @Completeness),
        (14, N'Blocking', N'PairsQuality', @Quality),
        (15, N'Blocking', N'FMeasureOfPCAndRR', @WithReduction),
        (16, N'Blocking', N'FMeasureOfPCAndPQ', @WithQuality);
END;
