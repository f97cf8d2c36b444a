ALTER TABLE er_internal.JobSource ADD IsFollower bit NULL;
GO

ALTER TABLE er_internal.PairScore ADD IsBarred bit NULL, ModelOdds float NULL, Likeness int NULL, Taught float NULL, UntaughtScore float NULL;
GO

CREATE TABLE er_internal.PropertyUse
(
    JobId int NOT NULL,
    PredicateId int NOT NULL,
    Usage nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    AsideSlot int NULL,
    CONSTRAINT PK_PropertyUse PRIMARY KEY CLUSTERED (JobId, PredicateId)
);
GO

CREATE TABLE er_internal.JobUse
(
    JobId int NOT NULL,
    Uses nvarchar(32) COLLATE Latin1_General_100_BIN2 NOT NULL,
    IsLedByNames bit NOT NULL,
    CONSTRAINT PK_JobUse PRIMARY KEY CLUSTERED (JobId)
);
GO
