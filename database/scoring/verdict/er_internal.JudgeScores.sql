-- Gives the run its verdict: the Warning Doubtful where the sure pairs or other independent evidence disagree, or too much is uncertain,
-- and else Plausible.
CREATE PROCEDURE er_internal.JudgeScores
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A handful of pairs is no evidence either way.
    DECLARE @Fewest float = 10, @Reason nvarchar(1500), @Expected nvarchar(200);
    DECLARE @IsLedByNames bit, @HasNames bit;

    SELECT @IsLedByNames = IsLedByNames, @HasNames = IIF(LEN(FreeWeights) > 0, 1, 0) FROM er_internal.JobScorer WHERE JobId = @JobId;

    DECLARE @Smallest int =
    (
        SELECT MIN(Records) FROM (SELECT COUNT(*) AS Records FROM er_internal.JobRecord WHERE JobId = @JobId GROUP BY SourceId) AS sized HAVING COUNT(*) > 1
    );

    EXEC er_internal.CheckSurePairs @JobId, @Reason OUTPUT;

    SELECT
        @Expected = CONCAT(N'By their own scores, about ', CAST(ExpectedWrong AS bigint), N' of about ', CAST(Links AS bigint),
            N' links are wrong, and ', CAST(ExpectedMissed AS bigint), N' of the other compared pairs are matches.'),
        @Reason = CASE
            WHEN @Reason IS NOT NULL
                THEN @Reason
            WHEN Links < 0.01 * @Smallest - 1
                THEN N'Hardly any records are linked. If the sources do overlap, their columns may be wrongly paired.'
            WHEN @HasNames = 1 AND SameNamesApart >= @Fewest + Links
                THEN N'More pairs have the same name and nothing against them, yet are not linked, than are linked.'
            WHEN @HasNames = 1 AND @IsLedByNames = 0 AND LinksOfUnlikeNames >= @Fewest + 0.3 * Links
                THEN N'Many links join records whose names have little in common.'
            WHEN @IsLedByNames = 1 AND LinksAgainstModel >= @Fewest + 0.35 * Links
                THEN N'The likeness of names and the agreement of columns give different answers for many links.'
            WHEN ExpectedWrong + ExpectedMissed >= @Fewest + 0.3 * Links
                THEN N'Many pairs score near the threshold, so matches and lookalikes cannot be told apart from the rows alone.'
        END
    FROM er_internal.ScoreDoubt
    WHERE JobId = @JobId;

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Score', N'Doubtful', N'Warning', CONCAT(N'The result is doubtful. ', @Reason),
        CONCAT(N'Answer about twenty pairs of er.ReviewQueue (er review), call er.Learn and resolve again. ',
            N'Check in er.Properties which columns name the thing and which count: the option Usage changes that. ', @Expected)
    WHERE @Reason IS NOT NULL
    UNION ALL
    SELECT @JobId, N'Score', N'Plausible', N'Info', N'The checks on the scores found nothing amiss.', @Expected
    WHERE @Reason IS NULL;
END;
