-- A record that a decision names. It is known by its id, so that decisions outlast reloads and even its absence.
CREATE TABLE er_internal.DecidedRecord
(
    JobId int NOT NULL,
    DecidedKey int NOT NULL,
    SourceId int NOT NULL,
    RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- Shared by all the records that were decided to be the same, directly or through others.
    GroupKey int NOT NULL,
    -- The version of the source in which it was last looked for. NULL until its er_internal.DecidedValue is noted.
    SeenVersion int NULL,
    -- When it was lost. Its RecordId then has a suffix, so that it names no record.
    SuspendedAt datetime2(3) NULL,
    CONSTRAINT PK_DecidedRecord PRIMARY KEY CLUSTERED (JobId, DecidedKey)
);
GO
CREATE UNIQUE INDEX UX_DecidedRecord_RecordId ON er_internal.DecidedRecord (JobId, SourceId, RecordId) INCLUDE (GroupKey);
GO
CREATE INDEX IX_DecidedRecord_Group ON er_internal.DecidedRecord (JobId, GroupKey);
