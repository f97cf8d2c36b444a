CREATE TABLE er_internal.NearPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    Likeness int NOT NULL,
    IsSure bit NOT NULL,
    IsBeyondChance bit NOT NULL,
    CONSTRAINT PK_NearPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO

CREATE TABLE er_internal.SureValue
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    PartnerKey int NOT NULL,
    PredicateId int NOT NULL,
    IsDecided bit NOT NULL,
    Shared int NOT NULL,
    ByChance int NOT NULL,
    CONSTRAINT PK_SureValue PRIMARY KEY CLUSTERED (JobId, RecordKey, PartnerKey, PredicateId)
);
GO

CREATE TABLE er_internal.SureOverlap
(
    JobId int NOT NULL,
    PredicateId int NOT NULL,
    OtherId int NOT NULL,
    Pairs int NOT NULL,
    Agreement float NOT NULL,
    CONSTRAINT PK_SureOverlap PRIMARY KEY CLUSTERED (JobId, PredicateId, OtherId)
);
GO

ALTER TABLE er_internal.PropertyProfile ADD WholeSlot int NULL;
GO

ALTER TABLE er_internal.PropertyUse ADD Agreement float NULL;
GO

-- A job that is already profiled answers lookups as before, until its next run retrains it.
ALTER TABLE er_internal.JobProfile ADD Format int NOT NULL CONSTRAINT DF_JobProfile_Format DEFAULT 2;
