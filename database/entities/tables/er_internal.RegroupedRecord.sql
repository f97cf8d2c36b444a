-- The records whose clusters an incremental run has formed again, deleted ones included, until it has published them.
-- While a job has any, its other records are in the clusters that were last published.
CREATE TABLE er_internal.RegroupedRecord
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    CONSTRAINT PK_RegroupedRecord PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
