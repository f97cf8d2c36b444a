-- Sets each meaning in the caller's #er_Property, and the comparison that it calls for.
-- A column's name is only a hint: it counts where the values fit it, and they decide where it says nothing.
CREATE PROCEDURE er_internal.ChooseMeanings
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- But for the first four, each is the share of a property's values that show the trait.
    CREATE TABLE #er_Trait
    (
        PredicateId int NOT NULL PRIMARY KEY,
        Words float NOT NULL, Letters float NOT NULL, DistinctValues int NOT NULL, Uniqueness float NOT NULL,
        Digits float NOT NULL, ModelCode float NOT NULL, RegisterNumber float NOT NULL, Postcode float NOT NULL,
        Given float NOT NULL, StartsGiven float NOT NULL, EndsGiven float NOT NULL, Sex float NOT NULL, Generation float NOT NULL,
        LegalForm float NOT NULL, Organisation float NOT NULL, Street float NOT NULL, Unit float NOT NULL,
        Measure float NOT NULL, Variant float NOT NULL, List float NOT NULL
    );

    EXEC er_internal.ReadColumnHints;
    EXEC er_internal.MeasureTraits;
    EXEC er_internal.ChooseMeaningsByTraits;
    EXEC er_internal.ChooseMeaningsByNeighbours;

    UPDATE #er_Property SET Meaning = MeaningOption, IsMeaningStated = 1 WHERE MeaningOption IS NOT NULL;

    UPDATE #er_Property
    SET Comparison =
        CASE
            WHEN Meaning IN (N'FullName', N'Organisation', N'Product') THEN N'Text'
            WHEN Meaning IN (N'Identifier', N'HouseNumber', N'Unit') THEN N'Code'
            WHEN Meaning = N'Point' THEN N'Point'
            WHEN Meaning IN (N'BirthDate', N'DocumentDate') AND Comparison <> N'DateDayFirst' THEN N'Date'
            WHEN Meaning IN (N'GivenName', N'Surname', N'Address') AND Comparison NOT IN (N'Name', N'Text', N'Address') THEN N'Text'
            ELSE Comparison
        END
    WHERE ComparisonOption IS NULL;
END;
