-- What the CLR functions need to know of a job's packed records.
CREATE TABLE er_internal.JobProfile
(
    JobId int NOT NULL,
    -- One letter a slot, for its comparison.
    Layout nvarchar(32) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- The distinct records of the last full run.
    Records int NOT NULL,
    CONSTRAINT PK_JobProfile PRIMARY KEY CLUSTERED (JobId)
);
