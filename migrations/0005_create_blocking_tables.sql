CREATE TABLE er_internal.CandidatePair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    CONSTRAINT PK_CandidatePair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO

CREATE TABLE er_internal.TokenBlockLimit
(
    JobId int NOT NULL,
    LargestBlock int NOT NULL,
    CONSTRAINT PK_TokenBlockLimit PRIMARY KEY CLUSTERED (JobId)
);
GO

CREATE TABLE er_internal.TokenKey
(
    JobId int NOT NULL,
    KeyHash bigint NOT NULL,
    RecordKey int NOT NULL,
    Batch int NOT NULL,
    CONSTRAINT PK_TokenKey PRIMARY KEY CLUSTERED (JobId, KeyHash, RecordKey)
);
GO
