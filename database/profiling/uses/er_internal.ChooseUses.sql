-- Sets the Usage of each row of the caller's #er_Property. What its name and values suggest is a prior, which the sure pairs can
-- overrule. One that only describes the row gets a reason, and so is no evidence.
CREATE PROCEDURE er_internal.ChooseUses
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- The compared properties, by the groups that they are aligned in.
    CREATE TABLE #er_Use
    (
        GroupNumber int NOT NULL PRIMARY KEY,
        Hint nvarchar(10) COLLATE Latin1_General_100_BIN2 NULL,
        Chosen nvarchar(10) COLLATE Latin1_General_100_BIN2 NULL,
        Usage nvarchar(10) COLLATE Latin1_General_100_BIN2 NULL,
        Comparison nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Meaning nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        IsMeaningStated int NOT NULL,
        IsPersonName int NOT NULL,
        MayDescribe int NOT NULL,
        Sources int NOT NULL,
        Coverage float NOT NULL,
        Discriminability float NOT NULL,
        -- From 0 for one value throughout to 1 for a different one in every row.
        Variety float NOT NULL,
        Words float NOT NULL,
        -- Whether its values are made of few words, as the names of a few clerks are. It repeats if so, or if several rows have each value.
        HasFewWords int NOT NULL DEFAULT 0,
        Repeats int NOT NULL DEFAULT 0,
        -- From 0 for chance to 1 for always (Cohen's kappa), in so many sure pairs.
        Agreement float NULL,
        Pairs int NOT NULL DEFAULT 0,
        -- Whether a person has confirmed several of those pairs that differ in it, so that they are not all lookalikes.
        IsConfirmed int NOT NULL DEFAULT 0
    );
    -- How each sure pair agrees in each group that both its records have, as in er_internal.SureValue.
    CREATE TABLE #er_SureUse
    (
        LeftKey int NOT NULL, RightKey int NOT NULL, GroupNumber int NOT NULL, IsDecided int NOT NULL, Shared int NOT NULL, ByChance int NOT NULL,
        -- Within a source that has no duplicates the surest pairs are lookalikes, so a group that several have is judged across them.
        Counts int NOT NULL
    );

    EXEC er_internal.GatherUses @JobId;
    EXEC er_internal.GatherSureUses @JobId;
    EXEC er_internal.FindNamingProperties;
    EXEC er_internal.FindIdleProperties @JobId;

    UPDATE p
    SET Usage = COALESCE(u.Usage, IIF(u.Words > 25 OR (u.Hint = N'Prose' AND u.Words >= 6), N'Prose', N'Identifies')),
        Agreement = u.Agreement,
        Reason = CASE
            WHEN u.Chosen = N'Describes' THEN N'The option Usage says that it describes the row, not the thing.'
            WHEN u.Usage = N'Describes' THEN N'It describes the row, not the thing: rows about one thing need not agree on it.'
        END
    FROM #er_Property AS p
    JOIN #er_Use AS u ON u.GroupNumber = p.GroupNumber
    WHERE p.Reason IS NULL;
END;
