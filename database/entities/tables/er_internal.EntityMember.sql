-- The published entity of each record.
CREATE TABLE er_internal.EntityMember
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    SourceId int NOT NULL,
    RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    EntityId bigint NOT NULL,
    -- The record's cluster and version when published, by which the next publish sees what changed.
    ClusterKey int NOT NULL,
    Version int NOT NULL,
    CONSTRAINT PK_EntityMember PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
GO
CREATE INDEX IX_EntityMember_RecordId ON er_internal.EntityMember (JobId, SourceId, RecordId) INCLUDE (EntityId);
GO
CREATE INDEX IX_EntityMember_Entity ON er_internal.EntityMember (JobId, EntityId);
