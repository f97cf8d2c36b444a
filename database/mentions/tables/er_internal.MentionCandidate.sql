-- The entities whose names hold each phrase. An entity's figures are repeated here so that one range gives all that ranking needs.
CREATE TABLE er_internal.MentionCandidate
(
    SourceId int NOT NULL,
    PhraseHash bigint NOT NULL,
    -- From 1, by frequency and then by IRI. It breaks ties.
    PriorRank int NOT NULL,
    RecordKey int NOT NULL,
    -- The entity's relations, each counted once for every sentence that mentions it; at least 1.
    Frequency int NOT NULL,
    -- The length of its mention document: the words of all its sentences.
    Words int NOT NULL,
    -- The predicate of most of its sentences; 0 when it has none.
    TopicHash bigint NOT NULL,
    CONSTRAINT PK_MentionCandidate PRIMARY KEY CLUSTERED (SourceId, PhraseHash, PriorRank)
);
