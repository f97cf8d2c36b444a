-- A record's literal values.
CREATE TABLE er_internal.Triple
(
    SourceId int NOT NULL,
    RecordKey int NOT NULL,
    PredicateId int NOT NULL,
    ValueId bigint NOT NULL,
    -- A row of er_internal.Tag; 0 for plain text; -1 for a neighbour's value, which the source itself does not state.
    TagId int NOT NULL,
    CONSTRAINT PK_Triple PRIMARY KEY CLUSTERED (SourceId, RecordKey, ValueId, TagId)
);
