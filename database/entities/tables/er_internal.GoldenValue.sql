-- The published value of each entity and attribute, with the record that it came from.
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
