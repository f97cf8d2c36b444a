CREATE TABLE er_internal.RegroupedRecord
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    CONSTRAINT PK_RegroupedRecord PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
