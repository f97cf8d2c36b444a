-- The records that a job resolves, each with its cleaned values packed, so that comparing a pair is one call.
CREATE TABLE er_internal.JobRecord
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    SourceId int NOT NULL,
    -- 1 for the records of a full run, and one higher for each later set of new or changed ones.
    Batch int NOT NULL,
    -- A hash of the content. Samples and ties use it, so that results do not depend on row order.
    Fingerprint bigint NOT NULL,
    Packed nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_JobRecord PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
