-- A job's rules for collective inference. Rules 1 to 14 have one row each; 15 to 18 have one for each time a user fills them in.
CREATE TABLE er_internal.JobRule
(
    JobId int NOT NULL,
    RuleId int NOT NULL,
    RuleNumber int NOT NULL,
    Weight float NOT NULL,
    Origin nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- The blanks of a template, as IRIs or local names; empty where it has none.
    Term nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Shared nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    ObjectShared nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_JobRule PRIMARY KEY CLUSTERED (JobId, RuleId),
    CONSTRAINT CK_JobRule_Origin CHECK (Origin IN (N'Default', N'Manual', N'Learned'))
);
