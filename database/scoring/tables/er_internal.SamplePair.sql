-- A few thousand scored pairs of every kind, with their features, so that learning takes no longer on a large job.
CREATE TABLE er_internal.SamplePair
(
    JobId int NOT NULL,
    Number int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    -- How many scored pairs it stands for.
    Pairs int NOT NULL,
    Vector nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL,
    UntaughtScore float NOT NULL,
    -- Its score when the job was last scored, and by what has been learnt since.
    AppliedScore float NOT NULL,
    Score float NOT NULL,
    -- Its place among the next questions, if it is one.
    Question int NULL,
    CONSTRAINT PK_SamplePair PRIMARY KEY CLUSTERED (JobId, Number)
);
