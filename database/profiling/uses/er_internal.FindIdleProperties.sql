-- Marks in the caller's #er_Use what only describes the row: sure pairs agree on it little more than chance would have it.
CREATE PROCEDURE er_internal.FindIdleProperties
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Usually float = 0.65;

    -- Of the agreement beyond chance that its pairs could have had, so much was gained.
    CREATE TABLE #er_Suspect
    (
        GroupNumber int NOT NULL PRIMARY KEY, Kind nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Pairs int NOT NULL, Gained float NOT NULL, Possible float NOT NULL
    );

    EXEC er_internal.ListSuspects @JobId;

    -- A second varied column that agrees bears witness that the pairs are matches, and not namesakes.
    DECLARE @HasWitness int =
    (
        SELECT COUNT(*)
        FROM #er_Suspect AS s
        JOIN #er_Use AS u ON u.GroupNumber = s.GroupNumber
        WHERE u.Variety >= 0.6 AND u.Coverage >= 0.5 AND s.Pairs > 0 AND s.Gained >= @Usually * s.Possible
    );

    -- So does a good share of one source having such a partner in another. Beyond some thousands of rows, only a sample has.
    DECLARE @Overlap float = (SELECT 0.1 * IIF(MIN(SourceRecords) < 2000, MIN(SourceRecords), 2000) FROM #er_Property);

    -- An address that dozens of unrelated rows have is a branch's or an office's, and its town and postcode go with it.
    DECLARE @HasIdleOffice int =
    (
        SELECT COUNT(*)
        FROM #er_Suspect AS s
        JOIN #er_Use AS u ON u.GroupNumber = s.GroupNumber
        WHERE u.Meaning = N'Address' AND u.Discriminability <= 0.05 AND s.Pairs >= 10 AND s.Gained < 0.25 * s.Possible
    );

    UPDATE u
    SET Usage = N'Describes'
    FROM #er_Use AS u
    JOIN #er_Suspect AS s ON s.GroupNumber = u.GroupNumber
    JOIN er_internal.IdlePrior AS prior ON prior.Kind = s.Kind
    WHERE s.Gained + prior.Pairs * prior.Expected < prior.Bar * (s.Possible + prior.Pairs)
        AND (prior.IsGuarded = 0
            OR (u.IsConfirmed = 1 AND u.Agreement < prior.Bar)
            OR (s.Kind = N'Detail' AND @HasWitness > 0)
            OR (s.Kind IN (N'Detail', N'Seat') AND u.Sources > 1 AND s.Pairs >= @Overlap)
            OR (s.Kind IN (N'Detail', N'Seat') AND u.Repeats = 1 AND (COALESCE(u.Hint, N'') <> N'Identifies' OR @HasWitness + @HasIdleOffice > 0)));
END;
