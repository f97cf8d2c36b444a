-- The blocks of each record, kept for users to read.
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
