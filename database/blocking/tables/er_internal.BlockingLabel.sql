-- The true pairs that er.Block was given to learn from. The user's table may be gone when the call is replayed.
CREATE TABLE er_internal.BlockingLabel
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    CONSTRAINT PK_BlockingLabel PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
