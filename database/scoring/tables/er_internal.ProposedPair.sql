-- The candidates that scoring added to those of blocking. They are withdrawn before the job is scored again.
CREATE TABLE er_internal.ProposedPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    CONSTRAINT PK_ProposedPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
