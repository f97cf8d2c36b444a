CREATE TABLE er_internal.CandidatePair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    CONSTRAINT PK_CandidatePair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO
