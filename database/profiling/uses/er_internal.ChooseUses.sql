-- Sets the Usage of each row of the caller's #er_Property. One that only describes the row gets a reason, and so is no evidence.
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
        IsPersonName int NOT NULL,
        -- Whether it is part of what the thing is, however the rows vary: an address, an identifier, a point.
        IsInherent int NOT NULL,
        MayDescribe int NOT NULL,
        Sources int NOT NULL,
        Coverage float NOT NULL,
        Discriminability float NOT NULL,
        -- From 0 for one value throughout to 1 for a different one in every row.
        Variety float NOT NULL,
        Words float NOT NULL
    );

    EXEC er_internal.GatherUses @JobId;
    EXEC er_internal.FindNamingProperties;
    EXEC er_internal.FindDescribingProperties;

    UPDATE p
    SET Usage = COALESCE(u.Usage, IIF(u.Words > 25 OR (u.Hint = N'Prose' AND u.Words >= 6), N'Prose', N'Identifies')),
        Reason = CASE
            WHEN u.Chosen = N'Describes' THEN N'The option Usage says that it describes the row, not the thing.'
            WHEN u.Usage = N'Describes' THEN N'It describes the row, not the thing: rows about one thing need not agree on it.'
        END
    FROM #er_Property AS p
    JOIN #er_Use AS u ON u.GroupNumber = p.GroupNumber
    WHERE p.Reason IS NULL;
END;
