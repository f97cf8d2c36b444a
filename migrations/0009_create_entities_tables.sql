CREATE TABLE er_internal.ClusterMember
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    ClusterKey int NOT NULL,
    CONSTRAINT PK_ClusterMember PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
GO

CREATE TABLE er_internal.EntityEvent
(
    JobId int NOT NULL,
    EntityId bigint NOT NULL,
    RunId int NOT NULL,
    Event nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    ToEntityId bigint NULL,
    Records int NOT NULL,
    ChangedAt datetime2(3) NOT NULL,
    CONSTRAINT CK_EntityEvent_Event CHECK (Event IN (N'Created', N'Merged', N'Split', N'Retired'))
);
GO
CREATE CLUSTERED INDEX CX_EntityEvent ON er_internal.EntityEvent (JobId, EntityId, RunId);
GO

CREATE TABLE er_internal.EntityLink
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    LeftSourceId int NOT NULL,
    LeftId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    RightSourceId int NOT NULL,
    RightId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Score float NOT NULL,
    EntityId bigint NOT NULL,
    IsDecided bit NOT NULL,
    CONSTRAINT PK_EntityLink PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO

CREATE TABLE er_internal.EntityMember
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    SourceId int NOT NULL,
    RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    EntityId bigint NOT NULL,
    ClusterKey int NOT NULL,
    Version int NOT NULL,
    CONSTRAINT PK_EntityMember PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
GO
CREATE INDEX IX_EntityMember_RecordId ON er_internal.EntityMember (JobId, SourceId, RecordId) INCLUDE (EntityId);
GO
CREATE INDEX IX_EntityMember_Entity ON er_internal.EntityMember (JobId, EntityId);
GO

CREATE TABLE er_internal.FormerEntity
(
    JobId int NOT NULL,
    EntityId bigint NOT NULL,
    CurrentEntityId bigint NULL,
    CONSTRAINT PK_FormerEntity PRIMARY KEY CLUSTERED (JobId, EntityId)
);
GO

CREATE TABLE er_internal.GoldenValue
(
    JobId int NOT NULL,
    EntityId bigint NOT NULL,
    AttributeId int NOT NULL,
    RecordKey int NOT NULL,
    ValueId bigint NOT NULL,
    SourceId int NOT NULL,
    RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Text nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_GoldenValue PRIMARY KEY CLUSTERED (JobId, EntityId, AttributeId)
);
GO

CREATE TABLE er_internal.PublishedAttribute
(
    JobId int NOT NULL,
    AttributeId int NOT NULL,
    Name nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_PublishedAttribute PRIMARY KEY CLUSTERED (JobId, AttributeId)
);
GO

CREATE TABLE er_internal.PublishedSource
(
    JobId int NOT NULL,
    SourceId int NOT NULL,
    Job nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Source nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_PublishedSource PRIMARY KEY CLUSTERED (JobId, SourceId)
);
GO
