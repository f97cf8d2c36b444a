CREATE TABLE er_internal.DecidedRecord
(
    JobId int NOT NULL,
    DecidedKey int NOT NULL,
    SourceId int NOT NULL,
    RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    GroupKey int NOT NULL,
    CONSTRAINT PK_DecidedRecord PRIMARY KEY CLUSTERED (JobId, DecidedKey)
);
GO
CREATE UNIQUE INDEX UX_DecidedRecord_RecordId ON er_internal.DecidedRecord (JobId, SourceId, RecordId) INCLUDE (GroupKey);
GO
CREATE INDEX IX_DecidedRecord_Group ON er_internal.DecidedRecord (JobId, GroupKey);
GO

CREATE TABLE er_internal.Decision
(
    JobId int NOT NULL,
    DecisionId int NOT NULL,
    LeftDecidedKey int NOT NULL,
    RightDecidedKey int NOT NULL,
    IsSame bit NOT NULL,
    DecidedBy nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    DecidedAt datetime2(3) NOT NULL,
    WithdrawnBy nvarchar(128) COLLATE Latin1_General_100_BIN2 NULL,
    WithdrawnAt datetime2(3) NULL,
    IsPending bit NOT NULL,
    CONSTRAINT PK_Decision PRIMARY KEY CLUSTERED (JobId, DecisionId)
);
GO
CREATE INDEX IX_Decision_Pair ON er_internal.Decision (JobId, LeftDecidedKey, RightDecidedKey);
GO

CREATE TABLE er_internal.ReviewPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    Reason nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Usefulness float NOT NULL,
    Score float NULL,
    IsLinked bit NOT NULL,
    LeftSourceId int NOT NULL,
    LeftId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    RightSourceId int NOT NULL,
    RightId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    LeftValues nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    RightValues nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_ReviewPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey),
    CONSTRAINT CK_ReviewPair_Reason CHECK (Reason IN (N'Sample', N'ReviewBand', N'Uncertain'))
);
GO
