-- The records whose clusters an incremental run has dissolved, until it has formed them again.
CREATE TABLE er_internal.UnsettledRecord
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    CONSTRAINT PK_UnsettledRecord PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
