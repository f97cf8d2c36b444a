-- A row of a table, or a node of a graph. RecordKey is unique across sources, so a pair is two integers.
CREATE TABLE er_internal.Record
(
    SourceId int NOT NULL,
    RecordKey int NOT NULL,
    RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- The version of the source in which the record was added or last changed.
    Version int NOT NULL,
    -- Of what was read for it. A load that finds the same hash need not compare its values.
    ContentHash bigint NULL,
    CONSTRAINT PK_Record PRIMARY KEY CLUSTERED (RecordKey)
);
GO
CREATE UNIQUE INDEX UX_Record_RecordId ON er_internal.Record (SourceId, RecordId) INCLUDE (Version);
