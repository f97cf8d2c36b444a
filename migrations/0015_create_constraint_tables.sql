CREATE TABLE er_internal.StoredKnownPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    IsSame bit NOT NULL,
    CONSTRAINT PK_StoredKnownPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO
CREATE TABLE er_internal.ConstrainedProperty
(
    JobId int NOT NULL,
    PredicateId int NOT NULL,
    RuleId int NOT NULL,
    Kind nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Name nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Comparison nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_ConstrainedProperty PRIMARY KEY CLUSTERED (JobId, PredicateId)
);
GO
CREATE TABLE er_internal.ConstraintValue
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    RuleId int NOT NULL,
    ValueHash bigint NOT NULL,
    Kind nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_ConstraintValue PRIMARY KEY CLUSTERED (JobId, RecordKey, RuleId, ValueHash)
);
GO
CREATE INDEX IX_ConstraintValue_Value ON er_internal.ConstraintValue (JobId, RuleId, ValueHash);
GO
CREATE TABLE er_internal.ConstrainedRecord
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    PartitionHash bigint NOT NULL,
    Signature bigint NOT NULL,
    BoundValues int NOT NULL,
    CONSTRAINT PK_ConstrainedRecord PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
GO
CREATE TABLE er_internal.IdentifiedPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    RuleId int NOT NULL,
    IsUnopposed bit NOT NULL,
    CONSTRAINT PK_IdentifiedPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO
CREATE TABLE er_internal.UnsettledRecord
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    CONSTRAINT PK_UnsettledRecord PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
