-- One call of er.Resolve or of a step. Written at the start and completed at the end, so an interrupted one shows.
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
