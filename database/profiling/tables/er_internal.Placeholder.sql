-- Values that stand for a missing one.
CREATE TABLE er_internal.Placeholder
(
    JobId int NOT NULL,
    PredicateId int NOT NULL,
    -- As er_internal.CleanValue gives it.
    Text nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_Placeholder PRIMARY KEY CLUSTERED (JobId, PredicateId, Text)
);
