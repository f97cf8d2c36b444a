-- The nodes that have a name, as er.LinkMentions shows them.
CREATE TABLE er_internal.MentionEntity
(
    SourceId int NOT NULL,
    RecordKey int NOT NULL,
    Iri nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Label nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_MentionEntity PRIMARY KEY CLUSTERED (SourceId, RecordKey)
);
