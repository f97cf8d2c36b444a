-- What er.SetOption was told. SourceId 0 means every source, and an empty Property every property.
CREATE TABLE er_internal.JobOption
(
    JobId int NOT NULL,
    Name nvarchar(30) COLLATE Latin1_General_100_BIN2 NOT NULL,
    SourceId int NOT NULL,
    Property nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Value nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL
);
GO
CREATE CLUSTERED INDEX CX_JobOption ON er_internal.JobOption (JobId, Name);
GO
CREATE UNIQUE INDEX UX_JobOption ON er_internal.JobOption (JobId, Name, SourceId, Property);
