-- Fills the caller's #er_Suspect with each column of its #er_Use that may be idle: its kind in er_internal.IdlePrior, and its agreement.
-- Only pairs that agree on the whole name count, since the others may be lookalikes, told apart by the very column in question.
CREATE PROCEDURE er_internal.ListSuspects
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @WholePersonName int = 950, @WholeName int = 600;
    DECLARE @NameParts int, @OfPeople int, @IsOneWord int, @HasSurname int, @HasAddress int, @HoldsDocuments int;

    SELECT
        @NameParts = SUM(IIF(Usage = N'Names' AND Meaning IN (N'GivenName', N'Surname') AND Coverage >= 0.5, 1, 0)),
        @OfPeople = MAX(IIF(Usage = N'Names', IsPersonName, 0)),
        @IsOneWord = IIF(SUM(IIF(Usage = N'Names', Words, 0e0)) < 1.5, 1, 0),
        @HasSurname = MAX(IIF(Meaning = N'Surname', 1, 0)),
        @HasAddress = MAX(IIF(Meaning = N'Address', 1, 0)),
        @HoldsDocuments = MAX(IIF(Meaning = N'DocumentDate', 1, 0))
    FROM #er_Use;

    -- Different things share people's names and single words, so there the pair must have more in common than chance gives.
    WITH Named AS
    (
        SELECT s.LeftKey, s.RightKey
        FROM #er_SureUse AS s
        JOIN #er_Use AS u ON u.GroupNumber = s.GroupNumber AND u.Usage = N'Names'
        LEFT JOIN er_internal.NearPair AS n ON n.JobId = @JobId AND n.LeftKey = s.LeftKey AND n.RightKey = s.RightKey
        GROUP BY s.LeftKey, s.RightKey, s.IsDecided, n.IsBeyondChance
        HAVING s.IsDecided = 1
            OR (MIN(s.Shared) >= IIF(@OfPeople = 1, @WholePersonName, @WholeName) AND (COUNT(*) > 1 OR @NameParts < 2)
                AND (n.IsBeyondChance = 1 OR @OfPeople + @IsOneWord = 0))
    ),
    Seen AS
    (
        SELECT s.GroupNumber, COUNT(*) AS Pairs, SUM(s.Shared - s.ByChance) / 1e3 AS Gained, SUM(1000 - s.ByChance) / 1e3 AS Possible
        FROM #er_SureUse AS s
        JOIN Named AS n ON n.LeftKey = s.LeftKey AND n.RightKey = s.RightKey
        WHERE s.Counts = 1
        GROUP BY s.GroupNumber
    )
    INSERT #er_Suspect (GroupNumber, Kind, Pairs, Gained, Possible)
    SELECT
        u.GroupNumber,
        CASE
            WHEN u.IsMeaningStated = 1 OR u.Meaning = N'DocumentDate' OR (u.Comparison = N'Number' AND @HoldsDocuments = 1)
                OR (u.Meaning IN (N'Sex', N'Generation') AND @OfPeople + @IsOneWord > 0)
                OR (u.Meaning IN (N'Quantity', N'Variant') AND @OfPeople + @HasAddress = 0)
                OR (u.Meaning IN (N'HouseNumber', N'Unit') AND @HasAddress = 1) THEN N'Telling'
            WHEN (u.Hint = N'Describes' AND u.Comparison NOT IN (N'Address', N'Email', N'Phone')) OR (u.Hint IN (N'Describes', N'Staff') AND u.Repeats = 1)
                THEN N'Bookkeeping'
            WHEN u.Meaning = N'BirthDate' AND @OfPeople = 1 THEN N'Telling'
            WHEN u.Meaning = N'GivenName' AND @IsOneWord = 1 AND @HasSurname = 0 THEN N'Telling'
            WHEN u.Meaning IN (N'Address', N'Organisation') OR u.Comparison = N'Address' THEN N'Seat'
            WHEN u.Hint = N'Identifies' OR u.IsPersonName = 1 OR u.Comparison IN (N'Phone', N'Point')
                OR (u.Comparison = N'Email' AND @OfPeople + @IsOneWord > 0) THEN N'Detail'
            -- Beside a name of one word, another word may be the rest of it.
            WHEN @IsOneWord = 1 AND u.Comparison = N'Name' AND u.Repeats = 0 THEN N'Telling'
            WHEN u.Sources = 1 AND u.Meaning <> N'Identifier'
                AND ((u.Discriminability <= 0.15 AND u.Words <= 5) OR u.Comparison IN (N'Number', N'Date', N'DateDayFirst')) THEN N'Listed'
            WHEN u.Comparison = N'Number' THEN N'Measure'
            ELSE N'Plain'
        END,
        COALESCE(s.Pairs, 0), COALESCE(s.Gained, 0e0), COALESCE(s.Possible, 0e0)
    FROM #er_Use AS u
    LEFT JOIN Seen AS s ON s.GroupNumber = u.GroupNumber
    WHERE u.Usage IS NULL AND u.MayDescribe = 1 AND EXISTS (SELECT 1 FROM #er_Use WHERE Usage = N'Names');
END;
