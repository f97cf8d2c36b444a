-- What each record holds under each constraint. Identifies has a row for each value. The other kinds have one for all of them,
-- and Partition has one even for a record with none.
CREATE TABLE er_internal.ConstraintValue
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    RuleId int NOT NULL,
    ValueHash bigint NOT NULL,
    Kind nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_ConstraintValue PRIMARY KEY CLUSTERED (JobId, RecordKey, RuleId, ValueHash)
);
GO
CREATE INDEX IX_ConstraintValue_Value ON er_internal.ConstraintValue (JobId, RuleId, ValueHash);
