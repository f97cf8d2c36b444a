-- A record's literal values.
CREATE TABLE er_internal.Triple
(
    SourceId int NOT NULL,
    RecordKey int NOT NULL,
    PredicateId int NOT NULL,
    ValueId bigint NOT NULL,
    -- The language or datatype of an RDF literal; 0 for plain text.
    TagId int NOT NULL,
    CONSTRAINT PK_Triple PRIMARY KEY CLUSTERED (SourceId, RecordKey, ValueId, TagId)
);
