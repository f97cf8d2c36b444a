-- The relation count of each two connected nodes, in both directions.
CREATE TABLE er_internal.MentionRelation
(
    SourceId int NOT NULL,
    RecordKey int NOT NULL,
    OtherKey int NOT NULL,
    Relations int NOT NULL,
    CONSTRAINT PK_MentionRelation PRIMARY KEY CLUSTERED (SourceId, RecordKey, OtherKey)
);
