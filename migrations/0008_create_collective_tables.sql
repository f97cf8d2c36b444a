CREATE TABLE er_internal.InferenceRound
(
    JobId int NOT NULL,
    Pass int NOT NULL,
    Round int NOT NULL,
    Objective float NOT NULL,
    CONSTRAINT PK_InferenceRound PRIMARY KEY CLUSTERED (JobId, Pass, Round)
);
GO

CREATE TABLE er_internal.JobRule
(
    JobId int NOT NULL,
    RuleId int NOT NULL,
    RuleNumber int NOT NULL,
    Weight float NOT NULL,
    Origin nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Term nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Shared nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    ObjectShared nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_JobRule PRIMARY KEY CLUSTERED (JobId, RuleId),
    CONSTRAINT CK_JobRule_Origin CHECK (Origin IN (N'Default', N'Manual', N'Learned'))
);
GO
