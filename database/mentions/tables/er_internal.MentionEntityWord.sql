-- Each entity's language model, as an inverted index.
CREATE TABLE er_internal.MentionEntityWord
(
    SourceId int NOT NULL,
    WordHash bigint NOT NULL,
    RecordKey int NOT NULL,
    Occurrences int NOT NULL,
    CONSTRAINT PK_MentionEntityWord PRIMARY KEY CLUSTERED (SourceId, WordHash, RecordKey)
);
