-- The nodes of a job's graphs that it is to resolve.
CREATE TABLE er_internal.JobNode
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    CONSTRAINT PK_JobNode PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
