-- Candidates that a strategy ruled out.
CREATE TABLE er_internal.DroppedPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    DroppedBy nvarchar(30) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_DroppedPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
