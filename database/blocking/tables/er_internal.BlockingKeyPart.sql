-- What er.AddBlockingKey was told. Properties are kept by name, so a key outlasts a reload.
CREATE TABLE er_internal.BlockingKeyPart
(
    JobId int NOT NULL,
    KeyName nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    PartNumber int NOT NULL,
    Property nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    OtherProperty nvarchar(800) COLLATE Latin1_General_100_BIN2 NULL,
    Transform nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- 0 where the transform takes no length.
    Length int NOT NULL,
    CONSTRAINT PK_BlockingKeyPart PRIMARY KEY CLUSTERED (JobId, KeyName, PartNumber)
);
