-- Fills the caller's #er_PublishValue, #er_StaleValue and #er_PublishBest for the entities of its #er_PublishMember and #er_FormerMember.
-- Most values have no rival, so only the rest are ranked.
CREATE PROCEDURE er_internal.StageGoldenValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_SurvivalRule
    (
        PredicateId int NOT NULL PRIMARY KEY,
        SourceId int NOT NULL,
        AttributeId int NOT NULL,
        Survivorship nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        SourceRank int NOT NULL,
        NewestById int NULL,
        -- Whether one record can hold several values of the attribute.
        IsMultivalued bit NOT NULL,
        -- The option SourcePriority, where it is set.
        Priority float NOT NULL,
        Comparison nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        HasWords int NOT NULL,
        GroupName nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL,
        -- Shared by the attributes that come from one record.
        GroupId int NULL,
        IsStreet int NOT NULL
    );
    CREATE TABLE #er_OfferedValue
    (
        EntityId bigint NOT NULL,
        AttributeId int NOT NULL,
        RecordKey int NOT NULL,
        PredicateId int NOT NULL,
        ValueId bigint NOT NULL
    );
    CREATE TABLE #er_ValueContest
    (
        EntityId bigint NOT NULL,
        AttributeId int NOT NULL,
        RecordKey int NOT NULL,
        ValueId bigint NOT NULL,
        Offers int NOT NULL,
        IsContested bit NOT NULL
    );
    CREATE TABLE #er_Contender
    (
        EntityId bigint NOT NULL,
        AttributeId int NOT NULL,
        RecordKey int NOT NULL,
        PredicateId int NOT NULL,
        ValueId bigint NOT NULL,
        Length int NOT NULL,
        TextHash bigint NOT NULL,
        -- The entity's records that have this very text.
        Votes int NOT NULL,
        Support float NOT NULL
    );
    CREATE TABLE #er_RecordAge (RecordKey int NOT NULL, PredicateId int NOT NULL, Recency bigint NOT NULL, PRIMARY KEY (RecordKey, PredicateId));
    CREATE TABLE #er_PartMerit (EntityId bigint NOT NULL, RecordKey int NOT NULL, GroupId int NULL, HasStreet int NOT NULL, Points bigint NOT NULL);
    CREATE TABLE #er_RecordMerit (RecordKey int NOT NULL PRIMARY KEY, Points bigint NOT NULL);
    CREATE TABLE #er_GroupChoice (EntityId bigint NOT NULL, GroupId int NOT NULL, RecordKey int NOT NULL, PRIMARY KEY (EntityId, GroupId));

    EXEC er_internal.ChooseSurvivalRules @JobId;
    EXEC er_internal.OfferValues @JobId;

    IF EXISTS (SELECT 1 FROM #er_ValueContest) OR EXISTS (SELECT 1 FROM #er_PublishMember WHERE EntitySize > 1)
    BEGIN
        IF EXISTS (SELECT 1 FROM #er_SurvivalRule WHERE Survivorship = N'Newest')
            EXEC er_internal.RankRecordsByAge @JobId;

        EXEC er_internal.GroupAttributes @JobId;
        EXEC er_internal.WeighContenders @JobId;
        EXEC er_internal.RateRecords;
        EXEC er_internal.ChooseRecords;
        EXEC er_internal.KeepAgreedValues;
        EXEC er_internal.RankContestedValues;
    END;

    IF EXISTS (SELECT 1 FROM #er_FormerMember)
        EXEC er_internal.KeepChangedValues @JobId;
END;
