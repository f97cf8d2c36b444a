-- Sets the meanings in the caller's #er_Property that a column's own hint and #er_Trait show. The first rule that fits decides.
CREATE PROCEDURE er_internal.ChooseMeaningsByTraits
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE p
    SET IsMeaningStated = IIF(p.Hint = N'Identifier' OR t.RegisterNumber >= 0.6 OR (p.Hint = N'BirthDate' AND p.Comparison IN (N'Date', N'DateDayFirst')), 1, 0),
        Meaning =
        CASE
            WHEN p.Comparison = N'Point' THEN N'Point'
            WHEN p.Comparison IN (N'Date', N'DateDayFirst') THEN IIF(p.Hint IN (N'BirthDate', N'DocumentDate'), p.Hint, N'Other')
            WHEN p.Comparison IN (N'Email', N'Exact') OR (p.Hint = N'Other' AND p.Comparison <> N'Address') THEN N'Other'
            WHEN t.DistinctValues <= 20 AND (t.Sex >= 0.8 OR (p.Hint = N'Sex' AND t.Letters <= 10)) THEN N'Sex'
            WHEN t.Generation >= IIF(p.Hint = N'Generation', 0.3, 0.7) THEN N'Generation'
            WHEN t.Words <= 3.5 AND (t.Unit >= 0.6 OR (p.Hint = N'Unit' AND (t.Digits >= 0.5 OR t.Letters < 1.5) AND t.Measure < 0.5)) THEN N'Unit'
            WHEN p.Hint = N'HouseNumber' AND t.Digits >= 0.6 AND t.Letters <= 6 THEN N'HouseNumber'
            WHEN t.Street >= 0.6 AND t.Words BETWEEN 1.5 AND 16 AND t.Street > t.LegalForm THEN N'Address'
            WHEN p.Comparison = N'Code' AND p.Hint = N'Address' AND t.Words > 5 THEN N'Address'
            WHEN t.Uniqueness >= 0.2 AND t.Digits >= 0.8 AND t.Words <= 5 AND p.Comparison <> N'Number' AND (p.Hint = N'Identifier' OR t.RegisterNumber >= 0.6)
                THEN N'Identifier'
            WHEN t.Words <= 2.5 AND (t.Measure >= 0.8 AND t.Letters <= 9 OR p.Hint = N'Quantity' AND t.Digits >= 0.8) THEN N'Quantity'
            WHEN p.Comparison = N'Code' AND t.Uniqueness >= 0.5 AND t.Letters >= 4 AND t.Words <= 5 AND (p.Hint = N'Key' OR t.Postcode < 0.6) THEN N'Identifier'
            WHEN p.Comparison NOT IN (N'Name', N'Text', N'Address') OR t.Words > 25 THEN N'Other'
            WHEN t.Variant >= 0.7 OR (p.Hint = N'Variant' AND t.Variant >= 0.2) THEN N'Variant'
            WHEN t.Street > t.LegalForm AND t.Street >= IIF(p.Hint = N'Address', 0.2, IIF(t.Digits >= 0.4, 0.4, 0.6)) AND t.Words <= 16 THEN N'Address'
            WHEN t.Measure < 0.5 AND (p.Comparison = N'Address' OR (p.Hint = N'Address' AND t.Digits >= 0.5 AND t.Words >= 2)) THEN N'Address'
            WHEN t.LegalForm >= 0.15 AND t.Words <= 10 THEN N'Organisation'
            WHEN t.Words >= 2 AND t.Words < 20 AND (t.Measure >= 0.25 OR t.ModelCode >= 0.4 OR p.Hint = N'Product') THEN N'Product'
            WHEN t.Organisation >= 0.35 AND t.Words <= 6.5 THEN N'Organisation'
            WHEN t.Digits >= 0.2 AND p.Hint <> N'Organisation' THEN N'Other'
            WHEN p.Hint = N'GivenName' AND t.Words < 2.5 THEN N'GivenName'
            WHEN t.StartsGiven >= IIF(p.Hint = N'Surname', 0.6, 0.4) AND (t.Words < 1.5 OR (t.EndsGiven >= 0.7 AND t.Words < 2.5)) THEN N'GivenName'
            WHEN p.Hint = N'Surname' AND t.Words < 2.5 THEN N'Surname'
            WHEN t.List >= 0.2 THEN N'Other'
            WHEN t.Words BETWEEN 1.5 AND 4.5 AND (t.Given >= IIF(p.Hint = N'Organisation', 0.7, 0.4) OR p.Hint = N'FullName') THEN N'FullName'
            WHEN p.Hint = N'Organisation' AND t.Words <= 10 THEN N'Organisation'
            ELSE N'Other'
        END
    FROM #er_Property AS p
    JOIN #er_Trait AS t ON t.PredicateId = p.PredicateId;
END;
