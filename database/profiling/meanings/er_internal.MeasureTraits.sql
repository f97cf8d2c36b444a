-- Fills the caller's #er_Trait from a few hundred values of each column. A graph's literals get a meaning only by the option.
CREATE PROCEDURE er_internal.MeasureTraits
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @ValuesPerProperty int = 300;

    CREATE TABLE #er_TraitValue
    (
        ValueId bigint NOT NULL PRIMARY KEY,
        PredicateId int NOT NULL,
        Vote float NOT NULL,
        Text nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL,
        -- With a space at each end. A measure is looked for among the words that a product's name would have.
        Words nvarchar(1002) COLLATE Latin1_General_100_BIN2 NOT NULL,
        ProductWords nvarchar(1002) COLLATE Latin1_General_100_BIN2 NOT NULL
    );

    WITH Shuffled AS
    (
        SELECT v.ValueId, v.PredicateId, v.Records, v.Text, ROW_NUMBER() OVER (PARTITION BY v.PredicateId ORDER BY er_internal.Hash(v.Text)) AS Place
        FROM #er_SampleValue AS v
        JOIN #er_Property AS p ON p.PredicateId = v.PredicateId
        JOIN er_internal.Source AS s ON s.SourceId = p.SourceId AND s.Kind = N'Table'
        WHERE v.Kind IS NOT NULL AND LOWER(v.Text) NOT IN (SELECT Text FROM er_internal.CommonPlaceholder)
    )
    INSERT #er_TraitValue (ValueId, PredicateId, Vote, Text, Words, ProductWords)
    SELECT ValueId, PredicateId, FLOOR(SQRT(Records)), Text,
        CONCAT(N' ', er_internal.SplitValue(LEFT(Text, 300), N'Text', N'Address'), N' '),
        CONCAT(N' ', REPLACE(er_internal.SplitValue(LEFT(Text, 300), N'Text', N'Product') COLLATE Latin1_General_100_BIN2, N' _', N''), N' ')
    FROM Shuffled
    WHERE Place <= @ValuesPerProperty;

    WITH Found AS
    (
        SELECT v.ValueId, v.Words, v.ProductWords, t.Kind, CONCAT(N' ', t.Term, N' ') AS Term
        FROM #er_TraitValue AS v
        CROSS APPLY STRING_SPLIT(CONCAT(v.Words, v.ProductWords), N' ') AS word
        JOIN #er_Term AS t ON t.Word = word.value
    ),
    Shown AS
    (
        SELECT
            ValueId,
            MAX(IIF(Kind = N'GivenName' AND LEN(Term) > 3, 1, 0)) AS Given,
            MAX(IIF(Kind = N'GivenName' AND place.Starts = 1, 1, 0)) AS StartsGiven,
            MAX(IIF(Kind = N'GivenName' AND place.Ends = 1, 1, 0)) AS EndsGiven,
            MAX(IIF(Kind IN (N'Sex', N'Title') AND Words = Term, 1, 0)) AS Sex,
            MAX(IIF(Kind = N'Generation' AND Words = Term, 1, 0)) AS Generation,
            MAX(IIF(Kind = N'LegalForm' AND place.Ends + place.Starts * IIF(LEN(Term) > 3, 1, 0) = 1 AND Words <> Term, 1, 0)) AS LegalForm,
            MAX(IIF(Kind = N'Organisation' AND LEN(Term) > 3 AND Words <> Term AND CHARINDEX(Term, Words) > 0, 1, 0)) AS Organisation,
            MAX(IIF(Kind IN (N'StreetType', N'Box') AND (place.Starts = 0 OR Words LIKE N'%[0-9]%') AND CHARINDEX(Term, Words) > 0, 1, 0)) AS Street,
            MAX(IIF(Kind = N'Unit' AND place.Starts = 1 AND Words <> Term, 1, 0)) AS Unit,
            MAX(IIF(Kind = N'Measure' AND PATINDEX(CONCAT(N'%[0-9]', Term, N'%'), ProductWords) > 0, 1, 0)) AS Measure,
            MAX(IIF(Kind IN (N'Colour', N'Size') AND Words = Term, 1, 0)) AS Variant
        FROM Found
        CROSS APPLY (SELECT IIF(CHARINDEX(Term, Words) = 1, 1, 0) AS Starts, IIF(RIGHT(Words, LEN(Term) + 1) = Term, 1, 0) AS Ends) AS place
        GROUP BY ValueId
    ),
    Counted AS
    (
        SELECT PredicateId, COUNT(*) AS DistinctValues, 1e0 * COUNT(*) / SUM(Records) AS Uniqueness FROM #er_SampleValue GROUP BY PredicateId
    )
    INSERT #er_Trait
    (
        PredicateId, Words, Letters, DistinctValues, Uniqueness, Digits, ModelCode, RegisterNumber, Postcode,
        Given, StartsGiven, EndsGiven, Sex, Generation, LegalForm, Organisation, Street, Unit, Measure, Variant, List
    )
    SELECT
        v.PredicateId,
        SUM(v.Vote * (LEN(v.Words) - LEN(REPLACE(v.Words, N' ', N'')))) / SUM(v.Vote),
        SUM(v.Vote * LEN(REPLACE(v.Words, N' ', N''))) / SUM(v.Vote),
        c.DistinctValues,
        c.Uniqueness,
        SUM(IIF(v.Words LIKE N'%[0-9]%', v.Vote, 0e0)) / SUM(v.Vote),
        SUM(IIF(v.ProductWords LIKE N'%[a-z][0-9]%', v.Vote, 0e0)) / SUM(v.Vote),
        -- As American social security and employer numbers are written.
        SUM(IIF(shape.Text IN (N'999-99-9999', N'99-9999999'), v.Vote, 0e0)) / SUM(v.Vote),
        SUM(IIF(shape.Text IN (N'9999', N'99999', N'999999', N'99999-9999', N'99-999', N'999-9999', N'999 99') OR shape.Text LIKE N'9999 [A-Z][A-Z]'
            OR (LEN(shape.Text) <= 8 AND (shape.Text LIKE N'[A-Z]%9[A-Z][A-Z]' OR shape.Text LIKE N'[A-Z]9[A-Z]%9[A-Z]9')), v.Vote, 0e0)) / SUM(v.Vote),
        SUM(IIF(s.Given = 1, v.Vote, 0e0)) / SUM(v.Vote),
        SUM(IIF(s.StartsGiven = 1, v.Vote, 0e0)) / SUM(v.Vote),
        SUM(IIF(s.EndsGiven = 1 OR v.Words LIKE N'% [a-z] ', v.Vote, 0e0)) / SUM(v.Vote),
        SUM(IIF(s.Sex = 1, v.Vote, 0e0)) / SUM(v.Vote),
        SUM(IIF(s.Generation = 1, v.Vote, 0e0)) / SUM(v.Vote),
        SUM(IIF(s.LegalForm = 1, v.Vote, 0e0)) / SUM(v.Vote),
        SUM(IIF(s.LegalForm + s.Organisation > 0, v.Vote, 0e0)) / SUM(v.Vote),
        SUM(IIF(s.Street = 1, v.Vote, 0e0)) / SUM(v.Vote),
        SUM(IIF(s.Unit = 1, v.Vote, 0e0)) / SUM(v.Vote),
        SUM(IIF(s.Measure = 1, v.Vote, 0e0)) / SUM(v.Vote),
        SUM(IIF(s.Variant = 1, v.Vote, 0e0)) / SUM(v.Vote),
        -- Several names of two words or more. Ann and Bob Lee are one customer.
        SUM(IIF(v.Text LIKE N'%_ %_[,;|/&] %_ _%' OR v.Text LIKE N'%_ %_ [|/&] %_ _%' OR v.Words LIKE N' %_ %_ and %_ _% ', v.Vote, 0e0)) / SUM(v.Vote)
    FROM #er_TraitValue AS v
    JOIN Counted AS c ON c.PredicateId = v.PredicateId
    LEFT JOIN Shown AS s ON s.ValueId = v.ValueId
    CROSS APPLY (SELECT er_internal.ValueShape(v.Text) COLLATE Latin1_General_100_BIN2 AS Text) AS shape
    GROUP BY v.PredicateId, c.DistinctValues, c.Uniqueness;
END;
