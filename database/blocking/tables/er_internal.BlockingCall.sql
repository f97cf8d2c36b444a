-- The methods that made a job's candidates, kept so that they can be made again from new data. None for the default.
CREATE TABLE er_internal.BlockingCall
(
    JobId int NOT NULL,
    CallNumber int NOT NULL,
    Method nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- Chosen by a strategy, not by the user, so that resetting the strategies forgets it.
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
