-- Fits @Model to the caller's #er_Pattern by EM. The pairs of its #er_Contest compete for their seats in each round.
CREATE PROCEDURE er_internal.RunModelRounds
    @JobId int,
    @Pairs bigint,
    @Sampled float,
    @Model nvarchar(4000) OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @LeastRounds int = 10, @MostRounds int = 30, @Tolerance float = 0.005, @LeastFree float = 0.1;
    DECLARE @Round int = 0, @Matches float = 0, @Before float, @Movers float = 0, @MoversBefore float, @HasConverged bit = 0;
    DECLARE @FreeShare float = 1, @Seated float, @MovedClass int = (SELECT ClassId FROM #er_ClassPrior WHERE Kind = N'Moved');
    DECLARE @HasRivals bit = IIF(EXISTS (SELECT 1 FROM #er_Contest), 1, 0), @Priors nvarchar(max), @Patterns nvarchar(max);
    DECLARE @PairSpace float, @FirstSeats float, @SecondSeats float;

    SELECT @PairSpace = @Sampled * Pairs, @FirstSeats = @Sampled * FirstSeats, @SecondSeats = @Sampled * SecondSeats FROM #er_PairSpace;

    -- Pairs within a source need no free seat, and would be drawn into the matches by odds that are raised for those that do.
    IF EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId AND HasDuplicates = 1 AND IsFollower IS NULL)
        SELECT @FirstSeats = NULL, @SecondSeats = NULL;

    SELECT @Priors = STRING_AGG(e.Entry, N'')
    FROM
    (
        SELECT ClassId, 0, 0, Pairs FROM #er_ClassPrior
        UNION ALL
        SELECT ClassId, Slot, Level, Pairs FROM #er_LevelPrior
        UNION ALL
        SELECT 0, Slot, Level, Scale FROM er_internal.ChanceLevel WHERE JobId = @JobId
        UNION ALL
        SELECT 0, Slot, 0, 1e0 FROM er_internal.LastingSlot WHERE JobId = @JobId AND EXISTS (SELECT 1 FROM #er_ClassPrior WHERE Kind = N'Moved')
    ) AS prior (ClassId, Slot, Level, Value)
    CROSS APPLY er_internal.ModelEntry(prior.ClassId, prior.Slot, prior.Level, prior.Value) AS e;

    WHILE @HasConverged = 0 AND @Round < @MostRounds
    BEGIN
        SELECT @Round += 1, @Before = @Matches, @MoversBefore = @Movers;

        IF @HasRivals = 1
            EXEC er_internal.LetTrainingPairsCompete @Model;

        IF @HasRivals = 1 OR @Round = 1
            SELECT
                @Patterns = STRING_AGG(CAST(CONCAT(p.Pattern, N' ', p.Pairs, N' ', COALESCE(c.Pairs, 0), N' ', COALESCE(c.Matches, 0), N';') AS nvarchar(max)), N''),
                @Seated = COALESCE(SUM(c.Matches), 0) / 1e6
            FROM #er_Pattern AS p
            LEFT JOIN
            (
                SELECT PatternId, COUNT(*) AS Pairs, SUM(CAST(1e6 * Score AS bigint)) AS Matches FROM #er_Contest GROUP BY PatternId
            ) AS c ON c.PatternId = p.PatternId;

        -- A match is only possible between records whose seats are free. The fewer those are, the better the odds of two that are.
        SET @FreeShare = IIF(@Seated > (1 - @LeastFree) * @FirstSeats, @LeastFree, COALESCE(1 - @Seated / @FirstSeats, 1))
            * IIF(@Seated > (1 - @LeastFree) * @SecondSeats, @LeastFree, COALESCE(1 - @Seated / @SecondSeats, 1));
        SET @Model = er_internal.RefitModel(@Model, @Priors, @Patterns, @PairSpace, @FreeShare);

        -- Small samples are mostly prior, and settle at once.
        IF @Round >= @LeastRounds - 1 OR @Pairs < 200
            SELECT @Matches = SUM(IIF(ClassId = 1, Value, 0e0)), @Movers = SUM(IIF(ClassId = @MovedClass, Value, 0e0))
            FROM er_internal.UnpackModel(@Model)
            WHERE Slot = 0 AND Level = 1;

        -- The movers settle last: they hold on to namesakes in other towns until a class of lookalikes has formed for those.
        IF ABS(@Matches - @Before) <= 0.2 + @Tolerance * @Matches
            AND (ABS(@Movers - @MoversBefore) <= 1 + @Tolerance * @Movers OR @Round = @MostRounds)
            AND (@Round >= @LeastRounds OR @Pairs < 200)
            SET @HasConverged = 1;
    END;

    IF @HasConverged = 0
        INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
        VALUES (@JobId, N'Train', N'NotConverged', N'Warning', CONCAT(N'The model had not settled after ', @Round, N' rounds.'),
            N'Matches and lookalikes are hard to tell apart here. Review some links, or give er.Train labelled pairs.');
END;
