-- One call of each function in the assembly, and what it must give as text. A test checks that none is left out.
CREATE VIEW er_internal.SelfTestCall
AS
SELECT
    v.Name COLLATE Latin1_General_100_BIN2 AS Name,
    v.Expression COLLATE Latin1_General_100_BIN2 AS Expression,
    v.Expected COLLATE Latin1_General_100_BIN2 AS Expected
FROM
(
    VALUES
    (N'er.DamerauLevenshtein', N'er.DamerauLevenshtein(N''Metre'', N''Meter'')', N'1'),
    (N'er.Jaccard', N'CAST(er.Jaccard(N''the red fox'', N''the fox runs'') AS decimal(4, 3))', N'0.500'),
    (N'er.Jaro', N'CAST(er.Jaro(N''MARTHA'', N''MARHTA'') AS decimal(4, 3))', N'0.944'),
    (N'er.JaroWinkler', N'CAST(er.JaroWinkler(N''MARTHA'', N''MARHTA'') AS decimal(4, 3))', N'0.961'),
    (N'er.Levenshtein', N'er.Levenshtein(N''kitten'', N''sitting'')', N'3'),
    (N'er.MinHash', N'IIF(er.MinHash(N''red fox'', 2) = 0x35A15E1F9A54D346, 1, 0)', N'1'),
    (N'er.MinHashSimilarity', N'CAST(er.MinHashSimilarity(0x0100000002000000, 0x0100000003000000) AS decimal(4, 3))', N'0.500'),
    (N'er.MongeElkan', N'CAST(er.MongeElkan(N''Martha Dixon'', N''Dicksonx, Marhta'') AS decimal(4, 3))', N'0.887'),
    (N'er.NeedlemanWunsch', N'CAST(er.NeedlemanWunsch(N''GCATGCG'', N''GATTACA'') AS decimal(4, 3))', N'0.500'),
    (N'er.Normalize', N'er.Normalize(N''Smith-M'' + NCHAR(252) + N''ller, JR.'')', N'smith muller jr'),
    (N'er.Nysiis', N'er.Nysiis(N''Phillipson'')', N'FALAPSAN'),
    (N'er.QGrams', N'(SELECT Gram FROM er.QGrams(N''match'', 3) WHERE Position = 3)', N'tch'),
    (N'er.SmithWaterman', N'CAST(er.SmithWaterman(N''Acme'', N''The Acme Company'') AS decimal(4, 3))', N'1.000'),
    (N'er.Soundex', N'er.Soundex(N''Ashcraft'')', N'A261'),
    (N'er.Tokens', N'(SELECT Token FROM er.Tokens(N''The Red Fox'') WHERE Position = 2)', N'red'),
    (N'er_internal.CleanValue', N'er_internal.CleanValue(N'' Ada  LOVELACE '', N''Name'')', N'ada lovelace'),
    (N'er_internal.ColumnWords', N'er_internal.ColumnWords(N''BirthDate2'')', N'birth date'),
    (N'er_internal.ComparePair',
        N'LEFT(er_internal.ComparePair(er_internal.PackField(1, N''ada'', 2, 100, N'''', 1),
            er_internal.PackField(1, N''ada'', 2, 100, N'''', 1), er_internal.PackLayout(N''1=Name'')), 1)',
        N'G'),
    (N'er_internal.FloatAsText', N'er_internal.FloatAsText(1234566.5e0, 7)', N'1234566'),
    (N'er_internal.Hash', N'er_internal.Hash(N''entity'')', N'-2355878648102963873'),
    (N'er_internal.MinHashBands',
        N'(SELECT BandHash FROM er_internal.MinHashBands(0x0100000002000000, 1) WHERE Band = 2)',
        N'583880340377267059'),
    (N'er_internal.MixHash', N'er_internal.MixHash(1, 2)', N'583880340377267059'),
    (N'er_internal.PackField', N'er_internal.PackField(1, N''ada'', 2, 100, N'''', 1)', N'|A?1ada'),
    (N'er_internal.PackLayout', N'er_internal.PackLayout(N''2=Date,1=Name'')', N'ND'),
    (N'er_internal.PackLetters', N'er_internal.PackLetters(N''2=Prose,1=Names'')', N'NP'),
    (N'er_internal.PackRecord', N'er_internal.PackRecord(N''|B?1two|A?1one'')', N'|A?1one|B?1two'),
    (N'er_internal.Phrases', N'(SELECT COUNT(*) FROM er_internal.Phrases(N''one two three'', 2))', N'6'),
    (N'er_internal.QGramMinHash', N'IIF(er_internal.QGramMinHash(N''fox'', 2, 2) = 0x040DF5646BCFD1A5, 1, 0)', N'1'),
    (N'er_internal.ReadValue',
        N'er_internal.ReadValue(N''acme intl'', N''Other'', N''Word:intl=international;'', 0)',
        N'acme international'),
    (N'er_internal.RecordKeys',
        N'(SELECT SIGN(COUNT(*))
            FROM er_internal.RecordKeys(er_internal.PackField(1, N''ada'', 2, 100, N'''', 1), er_internal.PackLayout(N''1=Name''), 100))',
        N'1'),
    (N'er_internal.SlotHash', N'er_internal.SlotHash(1, N''entity'')', N'7213992338934457478'),
    (N'er_internal.SplitValue', N'er_internal.SplitValue(N''Smith, John'', N''Text'', N''FullName'')', N'smith , john'),
    (N'er_internal.ValueKind', N'er_internal.ValueKind(N''ada@example.com'')', N'Email'),
    (N'er_internal.ValueScript', N'er_internal.ValueScript(NCHAR(1052) + NCHAR(1080) + NCHAR(1088))', N'Cyrillic'),
    (N'er_internal.ValueShape', N'er_internal.ValueShape(N''AB-12'')', N'AA-99')
) AS v (Name, Expression, Expected);
