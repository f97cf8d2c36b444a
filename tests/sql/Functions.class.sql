EXEC tSQLt.NewTestClass N'Functions';
GO

CREATE PROCEDURE Functions.[test each comparison gives the value that the manual shows]
AS
BEGIN
    SELECT Example, Thousandths INTO #Expected
    FROM (VALUES (1, 3000), (2, 1000), (3, 944), (4, 961), (5, 1000), (6, 500), (7, 500), (8, 887)) AS Known (Example, Thousandths);

    SELECT Example, CAST(ROUND(Result * 1000, 0) AS int) AS Thousandths INTO #Actual
    FROM (
        SELECT 1 AS Example, CAST(er.Levenshtein(N'kitten', N'sitting') AS float) AS Result
        UNION ALL SELECT 2, er.DamerauLevenshtein(N'Metre', N'Meter')
        UNION ALL SELECT 3, er.Jaro(N'MARTHA', N'MARHTA')
        UNION ALL SELECT 4, er.JaroWinkler(N'MARTHA', N'MARHTA')
        UNION ALL SELECT 5, er.SmithWaterman(N'Acme', N'The Acme Company')
        UNION ALL SELECT 6, er.NeedlemanWunsch(N'GCATGCG', N'GATTACA')
        UNION ALL SELECT 7, er.Jaccard(N'the red fox', N'the fox runs')
        UNION ALL SELECT 8, er.MongeElkan(N'Martha Dixon', N'Dicksonx, Marhta')
    ) AS Computed;

    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
END;
GO

CREATE PROCEDURE Functions.[test text is normalised and given phonetic codes]
AS
BEGIN
    DECLARE @Actual nvarchar(100) =
        CONCAT(er.Normalize(N'O''Brien-Müller, 𠮷田'), N'|', er.Soundex(N'Ashcraft'), N'|', er.Nysiis(N'Phillipson'));

    EXEC tSQLt.AssertEqualsString N'obrien muller 𠮷田|A261|FALAPSAN', @Actual;
END;
GO

CREATE PROCEDURE Functions.[test NULL gives NULL]
AS
BEGIN
    DECLARE @Unknown nvarchar(10);
    DECLARE @Similarity float = er.JaroWinkler(N'a', @Unknown);

    EXEC tSQLt.AssertEquals NULL, @Similarity;
END;
GO

CREATE PROCEDURE Functions.[test tokens and q-grams are numbered rows, and NULL has none]
AS
BEGIN
    CREATE TABLE #Names (Name nvarchar(50) COLLATE Latin1_General_100_BIN2 NULL);
    INSERT INTO #Names (Name) VALUES (N'Zoë 北京大'), (NULL);

    SELECT Position, Part COLLATE Latin1_General_100_BIN2 AS Part INTO #Expected
    FROM (VALUES (1, N'zoe'), (2, N'北京'), (3, N'京大'), (1, N'Zoë 北京'), (2, N'oë 北京大')) AS Known (Position, Part);

    SELECT Parts.Position, Parts.Part INTO #Actual
    FROM (
        SELECT Tokens.Position, Tokens.Token AS Part FROM #Names AS Names CROSS APPLY er.Tokens(Names.Name) AS Tokens
        UNION ALL
        SELECT Grams.Position, Grams.Gram FROM #Names AS Names CROSS APPLY er.QGrams(Names.Name, 6) AS Grams
    ) AS Parts;

    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
END;
GO

CREATE PROCEDURE Functions.[test stored signatures of the same words agree in every band]
AS
BEGIN
    DECLARE @First varbinary(8000) = er.MinHash(N'john smith', 12), @Second varbinary(8000) = er.MinHash(N'Smith, John', 12);
    DECLARE @Similarity float = er.MinHashSimilarity(@First, @Second);
    DECLARE @SharedBands int = (
        SELECT COUNT(*)
        FROM er_internal.MinHashBands(@First, 4) AS FirstBands
        JOIN er_internal.MinHashBands(@Second, 4) AS SecondBands ON SecondBands.BandHash = FirstBands.BandHash);

    DECLARE @One float = 1;
    EXEC tSQLt.AssertEquals @One, @Similarity;
    EXEC tSQLt.AssertEquals 3, @SharedBands;
END;
GO

CREATE PROCEDURE Functions.[test signatures of q-grams see a likeness that tokens miss]
AS
BEGIN
    -- The names share 6 of their 7 bigrams, and 0.05 is over three standard errors.
    DECLARE @Similarity float =
        er.MinHashSimilarity(er_internal.QGramMinHash(N'Johnson', 1000, 2), er_internal.QGramMinHash(N'johnsone', 1000, 2));
    DECLARE @IsClose int = CASE WHEN ABS(@Similarity - 6e0 / 7) < 0.05 THEN 1 ELSE 0 END;

    EXEC tSQLt.AssertEquals 1, @IsClose;
END;
GO

CREATE PROCEDURE Functions.[test hashes keep all 64 bits]
AS
BEGIN
    SELECT CAST(-287243563044938267 AS bigint) AS TextHash, CAST(583880340377267059 AS bigint) AS MixedHash INTO #Expected;
    SELECT er_internal.Hash(N'entity resolution') AS TextHash, er_internal.MixHash(1, 2) AS MixedHash INTO #Actual;

    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
END;
GO
