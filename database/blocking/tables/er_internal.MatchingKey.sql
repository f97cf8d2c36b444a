-- What er.AddMatchingKey was told.
CREATE TABLE er_internal.MatchingKey
(
    JobId int NOT NULL,
    KeyNumber int NOT NULL,
    Property nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    OtherProperty nvarchar(800) COLLATE Latin1_General_100_BIN2 NULL,
    Reliability float NULL,
    CONSTRAINT PK_MatchingKey PRIMARY KEY CLUSTERED (JobId, KeyNumber)
);
