-- er_internal.PackedModel as it was when the job was last scored in full.
CREATE TABLE er_internal.JobModel
(
    JobId int NOT NULL,
    Model nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_JobModel PRIMARY KEY CLUSTERED (JobId)
);
