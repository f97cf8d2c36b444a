-- The sentences in which a source's relations were mentioned. The other Mention tables derive from these and the graph.
CREATE TABLE er_internal.MentionSentence
(
    SourceId int NOT NULL,
    SentenceId int NOT NULL,
    SubjectKey int NOT NULL,
    PredicateHash bigint NOT NULL,
    -- NULL when the object is a literal.
    ObjectKey int NULL,
    Sentence nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_MentionSentence PRIMARY KEY CLUSTERED (SourceId, SentenceId)
);
