CREATE TABLE er_internal.JobSource
(
    JobId int NOT NULL,
    SourceId int NOT NULL,
    Position int NOT NULL,
    -- The version of the source that the job's work tables reflect.
    SourceVersion int NULL,
    -- The source's version, size and highest value id when the job last learnt from it, for measuring drift.
    ProfiledVersion int NULL,
    ProfiledRecords int NULL,
    ProfiledValueId bigint NULL,
    -- Whether two records of this source can be one entity. NULL until declared or inferred.
    HasDuplicates bit NULL,
    -- 1 when its records are not compared with each other: each takes its best partner in a source without duplicates.
    IsFollower bit NULL,
    CONSTRAINT PK_JobSource PRIMARY KEY CLUSTERED (JobId, SourceId)
);
