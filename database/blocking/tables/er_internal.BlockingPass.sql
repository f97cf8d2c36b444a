-- One method's use of one key.
CREATE TABLE er_internal.BlockingPass
(
    JobId int NOT NULL,
    PassId int NOT NULL,
    Method nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    KeyName nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_BlockingPass PRIMARY KEY CLUSTERED (JobId, PassId)
);
