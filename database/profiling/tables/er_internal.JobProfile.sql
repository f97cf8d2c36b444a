-- What the CLR functions need to know of a job's packed records.
CREATE TABLE er_internal.JobProfile
(
    JobId int NOT NULL,
    -- One character a slot, from er_internal.PackLayout.
    Layout nvarchar(32) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- The distinct records of the last full run.
    Records int NOT NULL,
    -- As in er_internal.ProfileFormat, when the job was profiled.
    Format int NOT NULL CONSTRAINT DF_JobProfile_Format DEFAULT 2,
    CONSTRAINT PK_JobProfile PRIMARY KEY CLUSTERED (JobId)
);
