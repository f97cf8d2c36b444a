-- The default blocker's keys, as hashes. Keys that one record alone has are kept too, for records that come later.
CREATE TABLE er_internal.TokenKey
(
    JobId int NOT NULL,
    KeyHash bigint NOT NULL,
    RecordKey int NOT NULL,
    SourceId int NOT NULL,
    Batch int NOT NULL,
    CONSTRAINT PK_TokenKey PRIMARY KEY CLUSTERED (JobId, KeyHash, RecordKey)
);
