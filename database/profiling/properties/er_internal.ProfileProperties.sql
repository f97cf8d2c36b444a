-- Decides from a sample of values, with the columns' names as hints, what each property holds and how it is to be compared.
-- The job's sure pairs check which correspond and which count. The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.ProfileProperties
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Property
    (
        PredicateId int NOT NULL PRIMARY KEY,
        SourceId int NOT NULL,
        -- Its place among all the job's properties, and the least such place among those that it is compared with.
        Number int NOT NULL,
        GroupNumber int NOT NULL,
        -- One of several properties that together correspond to a single text of another source.
        IsPart bit NOT NULL DEFAULT 0,
        -- For any part of another source's text: the group of that, and the group of the parts that equal this one.
        WholeNumber int NULL,
        EqualNumber int NULL,
        Name nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
        SourceRecords bigint NOT NULL,
        SampleRecords int NOT NULL,
        ValueCount int NOT NULL DEFAULT 0,
        DistinctValues int NOT NULL DEFAULT 0,
        Coverage float NOT NULL DEFAULT 0,
        AverageWords float NOT NULL DEFAULT 0,
        Comparison nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL DEFAULT N'Name',
        -- Why it is not compared; NULL when it is.
        Reason nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL,
        -- For the year of a split date.
        MonthId int NULL,
        DayId int NULL,
        -- For the latitude of a split point.
        LongitudeId int NULL,
        -- The meaning that its name suggests, if any.
        Hint nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL DEFAULT N'',
        Meaning nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL DEFAULT N'Other',
        IsMeaningStated bit NOT NULL DEFAULT 0,
        FoldsSpelling bit NOT NULL DEFAULT 0,
        Usage nvarchar(10) COLLATE Latin1_General_100_BIN2 NULL,
        Agreement float NULL,
        MeaningOption nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL,
        RoleOption nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL,
        ComparisonOption nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL,
        AttributeOption nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL,
        PlaceholdersOption nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL
    );
    CREATE TABLE #er_SampleTriple (RecordKey int NOT NULL, PredicateId int NOT NULL, ValueId bigint NOT NULL);
    CREATE TABLE #er_SampleValue
    (
        ValueId bigint NOT NULL PRIMARY KEY,
        PredicateId int NOT NULL,
        Records int NOT NULL,
        Text nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Kind nvarchar(20) COLLATE Latin1_General_100_BIN2 NULL,
        Clean nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL
    );
    CREATE TABLE #er_SampleWord (ValueId bigint NOT NULL, Word bigint NOT NULL);
    CREATE TABLE #er_Term
    (
        Kind nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        -- The term's first.
        Word nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Term nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Means nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL
    );

    EXEC er_internal.SampleValues @JobId;
    EXEC er_internal.ListTerms;
    EXEC er_internal.ChooseComparisons;
    EXEC er_internal.ChooseMeanings;
    EXEC er_internal.FindPlaceholders @JobId;
    EXEC er_internal.MeasureProperties;
    EXEC er_internal.IgnoreUselessProperties @JobId;
    EXEC er_internal.FindSplitDates;
    EXEC er_internal.FindSplitPoints;
    EXEC er_internal.AlignProperties @JobId;
    EXEC er_internal.ShareMeanings;
    EXEC er_internal.IgnoreRedundantProperties;
    EXEC er_internal.CompareScripts @JobId;
    EXEC er_internal.ChooseUses @JobId;
    EXEC er_internal.StoreProfile @JobId;
    EXEC er_internal.StoreUses @JobId;
    EXEC er_internal.StoreLexicon @JobId;
    EXEC er_internal.ReportProfile @JobId;
    EXEC er_internal.ReportUses @JobId;
END;
