CREATE TABLE er_internal.PairScore
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    Score float NOT NULL,
    Odds float NULL,
    CONSTRAINT PK_PairScore PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO
