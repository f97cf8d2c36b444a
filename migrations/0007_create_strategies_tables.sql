CREATE TABLE er_internal.DroppedPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    DroppedBy nvarchar(30) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_DroppedPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO

CREATE TABLE er_internal.MatchingKey
(
    JobId int NOT NULL,
    KeyNumber int NOT NULL,
    Property nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    OtherProperty nvarchar(800) COLLATE Latin1_General_100_BIN2 NULL,
    Reliability float NULL,
    CONSTRAINT PK_MatchingKey PRIMARY KEY CLUSTERED (JobId, KeyNumber)
);
GO

CREATE TABLE er_internal.PairBelief
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    Link float NOT NULL,
    Unlink float NOT NULL,
    Uncertain float NOT NULL,
    Conflict float NOT NULL,
    CONSTRAINT PK_PairBelief PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO

CREATE TABLE er_internal.ReviewBandPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    CONSTRAINT PK_ReviewBandPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO

CREATE TABLE er_internal.StrategyCall
(
    JobId int NOT NULL,
    CallNumber int NOT NULL,
    Strategy nvarchar(30) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Threshold float NOT NULL,
    ReviewThreshold float NULL,
    RequireAll bit NOT NULL,
    Combination nvarchar(10) COLLATE Latin1_General_100_BIN2 NULL,
    Reliability float NOT NULL,
    HadScores bit NOT NULL,
    GivesScores bit NOT NULL,
    DecidesLinks bit NOT NULL,
    CONSTRAINT PK_StrategyCall PRIMARY KEY CLUSTERED (JobId, CallNumber)
);
GO
