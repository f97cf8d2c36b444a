-- Each combination of language, datatype and named graph in a source. One number for the three keeps a table's triples narrow.
-- An empty text means none, and TagId 0, which has no row, means none of them.
CREATE TABLE er_internal.Tag
(
    SourceId int NOT NULL,
    TagId int NOT NULL,
    Language nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Datatype nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Graph nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_Tag PRIMARY KEY CLUSTERED (SourceId, TagId)
);
