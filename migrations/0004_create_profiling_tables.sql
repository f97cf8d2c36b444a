CREATE TABLE er_internal.Attribute
(
    JobId int NOT NULL,
    AttributeId int NOT NULL,
    Name nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Comparison nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Slot int NULL,
    Records int NOT NULL,
    CONSTRAINT PK_Attribute PRIMARY KEY CLUSTERED (JobId, AttributeId)
);
GO

CREATE TABLE er_internal.Frequency
(
    JobId int NOT NULL,
    IsWord bit NOT NULL,
    Hash bigint NOT NULL,
    Records int NOT NULL,
    CONSTRAINT PK_Frequency PRIMARY KEY CLUSTERED (JobId, IsWord, Hash)
);
GO

CREATE TABLE er_internal.JobProfile
(
    JobId int NOT NULL,
    Layout nvarchar(32) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Records int NOT NULL,
    CONSTRAINT PK_JobProfile PRIMARY KEY CLUSTERED (JobId)
);
GO

CREATE TABLE er_internal.JobRecord
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    SourceId int NOT NULL,
    Batch int NOT NULL,
    Fingerprint bigint NOT NULL,
    Packed nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_JobRecord PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
GO

CREATE TABLE er_internal.MissingValue
(
    JobId int NOT NULL,
    ValueId bigint NOT NULL,
    CONSTRAINT PK_MissingValue PRIMARY KEY CLUSTERED (JobId, ValueId)
);
GO

CREATE TABLE er_internal.Placeholder
(
    JobId int NOT NULL,
    PredicateId int NOT NULL,
    Text nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_Placeholder PRIMARY KEY CLUSTERED (JobId, PredicateId, Text)
);
GO

CREATE TABLE er_internal.PropertyProfile
(
    JobId int NOT NULL,
    PredicateId int NOT NULL,
    SourceId int NOT NULL,
    AttributeId int NOT NULL,
    Slot int NULL,
    Role nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Comparison nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Coverage float NOT NULL,
    Discriminability float NOT NULL,
    Reason nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL,
    MonthId int NULL,
    DayId int NULL,
    CONSTRAINT PK_PropertyProfile PRIMARY KEY CLUSTERED (JobId, PredicateId),
    CONSTRAINT CK_PropertyProfile_Role CHECK (Role IN (N'Match', N'Ignore'))
);
GO
