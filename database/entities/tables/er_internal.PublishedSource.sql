-- A job's sources as last published. The published tables copy every name and text that they show,
-- so that a load or a run can neither block their readers nor change what they see.
CREATE TABLE er_internal.PublishedSource
(
    JobId int NOT NULL,
    SourceId int NOT NULL,
    Job nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Source nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_PublishedSource PRIMARY KEY CLUSTERED (JobId, SourceId)
);
