-- The edges of a graph: statements whose object is a node.
CREATE TABLE er_internal.Relation
(
    SourceId int NOT NULL,
    RecordKey int NOT NULL,
    PredicateId int NOT NULL,
    ObjectKey int NOT NULL,
    TagId int NOT NULL,
    CONSTRAINT PK_Relation PRIMARY KEY CLUSTERED (SourceId, RecordKey, PredicateId, ObjectKey, TagId)
);
GO
CREATE INDEX IX_Relation_Object ON er_internal.Relation (ObjectKey, PredicateId);
