CREATE TABLE er_internal.Finding
(
    JobId int NOT NULL,
    Stage nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    FindingId nvarchar(40) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Severity nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Finding nvarchar(2000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Details nvarchar(2000) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT CK_Finding_Severity CHECK (Severity IN (N'Info', N'Warning'))
);
GO
CREATE CLUSTERED INDEX CX_Finding ON er_internal.Finding (JobId, Stage);
GO

CREATE TABLE er_internal.Job
(
    JobId int IDENTITY(1, 1) NOT NULL,
    Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CompletedStage int NOT NULL,
    LastBatch int NOT NULL,
    NeedsFullPublish bit NOT NULL,
    CreatedAt datetime2(3) NOT NULL,
    CONSTRAINT PK_Job PRIMARY KEY CLUSTERED (JobId),
    CONSTRAINT UQ_Job_Name UNIQUE (Name)
);
GO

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
GO

CREATE TABLE er_internal.JobSource
(
    JobId int NOT NULL,
    SourceId int NOT NULL,
    Position int NOT NULL,
    SourceVersion int NULL,
    ProfiledVersion int NULL,
    ProfiledRecords int NULL,
    ProfiledValueId bigint NULL,
    HasDuplicates bit NULL,
    CONSTRAINT PK_JobSource PRIMARY KEY CLUSTERED (JobId, SourceId)
);
GO

CREATE TABLE er_internal.Run
(
    RunId int IDENTITY(1, 1) NOT NULL,
    JobId int NOT NULL,
    Command nvarchar(40) COLLATE Latin1_General_100_BIN2 NOT NULL,
    StartedAt datetime2(3) NOT NULL,
    EndedAt datetime2(3) NULL,
    Status nvarchar(12) COLLATE Latin1_General_100_BIN2 NOT NULL,
    ErrorNumber int NULL,
    ErrorMessage nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT PK_Run PRIMARY KEY CLUSTERED (RunId)
);
GO
CREATE INDEX IX_Run_Job ON er_internal.Run (JobId, RunId);
GO

CREATE TABLE er_internal.RunStep
(
    RunId int NOT NULL,
    StepNumber int NOT NULL,
    Step nvarchar(40) COLLATE Latin1_General_100_BIN2 NOT NULL,
    StartedAt datetime2(3) NOT NULL,
    EndedAt datetime2(3) NULL,
    RowsProduced bigint NULL,
    CONSTRAINT PK_RunStep PRIMARY KEY CLUSTERED (RunId, StepNumber)
);
GO
