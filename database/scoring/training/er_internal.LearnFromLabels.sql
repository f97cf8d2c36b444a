-- Logistic regression on the labelled and decided pairs, over their similarity feature vectors (Kejriwal, section 2.2).
-- It learns corrections to the label-free odds, held towards zero, so that a few labels refine the model instead of replacing it.
CREATE PROCEDURE er_internal.LearnFromLabels
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_LabelledPattern (Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL, IsMatch int NOT NULL);
    CREATE TABLE #er_Pattern (PatternId int NOT NULL PRIMARY KEY, Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL, Pairs int NOT NULL, Matches int NOT NULL);
    CREATE TABLE #er_PatternOdds (PatternId int NOT NULL PRIMARY KEY, Odds float NOT NULL, Penalty float NULL);

    DECLARE @Layout nvarchar(32) = (SELECT Layout FROM er_internal.JobProfile WHERE JobId = @JobId);

    INSERT #er_LabelledPattern (Pattern, IsMatch)
    SELECT er_internal.ComparePair(a.Packed, b.Packed, @Layout), l.IsMatch
    FROM
    (
        SELECT LeftKey, RightKey, IsMatch FROM er_internal.TrainingLabel WHERE JobId = @JobId
        UNION
        SELECT LeftKey, RightKey, IsSame FROM er_internal.KnownPair WHERE JobId = @JobId
    ) AS l
    JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = l.LeftKey
    JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = l.RightKey;

    DECLARE @Pairs int = @@ROWCOUNT;
    DECLARE @Matches int = (SELECT SUM(IsMatch) FROM #er_LabelledPattern);
    IF @Pairs = 0
        RETURN;

    -- Labels of one kind would only push every score the same way.
    DECLARE @HasBothKinds bit = IIF(@Matches IN (0, @Pairs), 0, 1);

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    VALUES (@JobId, N'Train', N'Labels', N'Info', CONCAT(@Matches, N' pairs are labelled as matches and ', @Pairs - @Matches, N' as non-matches.'),
        IIF(@HasBothKinds = 1, N'The model was corrected by them.', N'The model learns from labels only when there are some of each.'));

    IF @HasBothKinds = 0
        RETURN;

    INSERT #er_Pattern (PatternId, Pattern, Pairs, Matches)
    SELECT ROW_NUMBER() OVER (ORDER BY Pattern), Pattern, COUNT(*), SUM(IsMatch) FROM #er_LabelledPattern GROUP BY Pattern;

    EXEC er_internal.ScorePatterns @JobId;
    EXEC er_internal.FitLabelWeights @JobId;
END;
