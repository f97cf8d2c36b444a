-- The pairs put to people. LeftKey < RightKey, while ids and values are in the order in which er.ReviewQueue shows them.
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
