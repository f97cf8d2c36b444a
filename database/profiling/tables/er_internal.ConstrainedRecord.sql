-- Each record of a job that has constraints, with its er_internal.ConstraintValue in brief.
CREATE TABLE er_internal.ConstrainedRecord
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    -- 0 in a job with no Partition.
    PartitionHash bigint NOT NULL,
    -- A hash of its values for MustAgree and Partition, and how many there are.
    Signature bigint NOT NULL,
    BoundValues int NOT NULL,
    CONSTRAINT PK_ConstrainedRecord PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
