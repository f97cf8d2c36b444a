ALTER TABLE er_internal.JobSource ADD IsFollower bit NULL;
GO

ALTER TABLE er_internal.PairScore ADD IsBarred bit NULL, ModelOdds float NULL, Likeness int NULL, Taught float NULL, UntaughtScore float NULL;
GO

CREATE TABLE er_internal.PropertyUse
(
    JobId int NOT NULL,
    PredicateId int NOT NULL,
    Usage nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    AsideSlot int NULL,
    CONSTRAINT PK_PropertyUse PRIMARY KEY CLUSTERED (JobId, PredicateId)
);
GO

CREATE TABLE er_internal.JobUse
(
    JobId int NOT NULL,
    Uses nvarchar(32) COLLATE Latin1_General_100_BIN2 NOT NULL,
    IsLedByNames bit NOT NULL,
    CONSTRAINT PK_JobUse PRIMARY KEY CLUSTERED (JobId)
);
GO

DROP TABLE er_internal.LabelWeight;
GO

CREATE TABLE er_internal.JobScorer
(
    JobId int NOT NULL,
    IsLedByNames bit NOT NULL,
    Uses nvarchar(32) COLLATE Latin1_General_100_BIN2 NOT NULL,
    ContestedWeights nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL,
    FreeWeights nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Richness float NOT NULL,
    TaughtWeights nvarchar(64) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT PK_JobScorer PRIMARY KEY CLUSTERED (JobId)
);
GO

CREATE TABLE er_internal.LearntWeight
(
    JobId int NOT NULL,
    Feature nvarchar(1100) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Weight float NOT NULL,
    Adopted float NOT NULL
);
GO

CREATE CLUSTERED INDEX CX_LearntWeight ON er_internal.LearntWeight (JobId);
GO

CREATE TABLE er_internal.SamplePair
(
    JobId int NOT NULL,
    Number int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    Pairs int NOT NULL,
    Vector nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL,
    UntaughtScore float NOT NULL,
    AppliedScore float NOT NULL,
    Score float NOT NULL,
    Question int NULL,
    CONSTRAINT PK_SamplePair PRIMARY KEY CLUSTERED (JobId, Number)
);
GO

CREATE TABLE er_internal.LearningRound
(
    JobId int NOT NULL,
    Round int NOT NULL,
    LearntAt datetime2(3) NOT NULL,
    Answers int NOT NULL,
    SameAnswers int NOT NULL,
    SampledPairs int NOT NULL,
    SampledLinks int NOT NULL,
    LinksGained int NOT NULL,
    LinksLost int NOT NULL,
    LastChange int NOT NULL,
    ChangedShare float NOT NULL,
    CONSTRAINT PK_LearningRound PRIMARY KEY CLUSTERED (JobId, Round)
);
GO
