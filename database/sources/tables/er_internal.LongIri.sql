-- The whole of an IRI that is too long for an index key. Its RecordId is its start and a hash.
CREATE TABLE er_internal.LongIri
(
    SourceId int NOT NULL,
    RecordKey int NOT NULL,
    Iri nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_LongIri PRIMARY KEY CLUSTERED (SourceId, RecordKey)
);
