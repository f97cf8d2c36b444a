CREATE TABLE er_internal.Job
(
    JobId int IDENTITY(1, 1) NOT NULL,
    Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- The last of er_internal.Stage whose tables are up to date; 0 for none.
    CompletedStage int NOT NULL,
    -- The last batch of er_internal.JobRecord that was compared in full.
    LastBatch int NOT NULL,
    -- Whether the profile or an option changed, so that any entity's golden values may have.
    NeedsFullPublish bit NOT NULL,
    CreatedAt datetime2(3) NOT NULL,
    CONSTRAINT PK_Job PRIMARY KEY CLUSTERED (JobId),
    CONSTRAINT UQ_Job_Name UNIQUE (Name)
);
