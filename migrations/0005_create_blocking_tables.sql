CREATE TABLE er_internal.BlockingCall
(
    JobId int NOT NULL,
    CallNumber int NOT NULL,
    Method nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    IsImplied bit NOT NULL,
    KeyName nvarchar(128) COLLATE Latin1_General_100_BIN2 NULL,
    MaxBlockSize int NULL,
    MaxPairs bigint NULL,
    WindowSize int NULL,
    Tight float NULL,
    Loose float NULL,
    Seed int NULL,
    Bands int NULL,
    BandRows int NULL,
    Jaccard float NULL,
    Recall float NULL,
    CONSTRAINT PK_BlockingCall PRIMARY KEY CLUSTERED (JobId, CallNumber)
);
GO

CREATE TABLE er_internal.BlockingKeyPart
(
    JobId int NOT NULL,
    KeyName nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    PartNumber int NOT NULL,
    Property nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    OtherProperty nvarchar(800) COLLATE Latin1_General_100_BIN2 NULL,
    Transform nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Length int NOT NULL,
    CONSTRAINT PK_BlockingKeyPart PRIMARY KEY CLUSTERED (JobId, KeyName, PartNumber)
);
GO

CREATE TABLE er_internal.BlockingKeyValue
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    PassId int NOT NULL,
    KeyValue nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL,
    IsSkipped bit NOT NULL
);
GO
CREATE CLUSTERED INDEX CX_BlockingKeyValue ON er_internal.BlockingKeyValue (JobId, RecordKey);
GO

CREATE TABLE er_internal.BlockingLabel
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    CONSTRAINT PK_BlockingLabel PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO

CREATE TABLE er_internal.BlockingPass
(
    JobId int NOT NULL,
    PassId int NOT NULL,
    Method nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    KeyName nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_BlockingPass PRIMARY KEY CLUSTERED (JobId, PassId)
);
GO

CREATE TABLE er_internal.CandidatePair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    CONSTRAINT PK_CandidatePair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO

CREATE TABLE er_internal.TokenBlockLimit
(
    JobId int NOT NULL,
    LargestBlock int NOT NULL,
    CONSTRAINT PK_TokenBlockLimit PRIMARY KEY CLUSTERED (JobId)
);
GO

CREATE TABLE er_internal.TokenKey
(
    JobId int NOT NULL,
    KeyHash bigint NOT NULL,
    RecordKey int NOT NULL,
    SourceId int NOT NULL,
    Batch int NOT NULL,
    CONSTRAINT PK_TokenKey PRIMARY KEY CLUSTERED (JobId, KeyHash, RecordKey)
);
GO
