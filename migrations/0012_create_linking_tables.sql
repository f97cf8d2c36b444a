CREATE TABLE er_internal.MentionCandidate
(
    SourceId int NOT NULL,
    PhraseHash bigint NOT NULL,
    PriorRank int NOT NULL,
    RecordKey int NOT NULL,
    Frequency int NOT NULL,
    Words int NOT NULL,
    TopicHash bigint NOT NULL,
    CONSTRAINT PK_MentionCandidate PRIMARY KEY CLUSTERED (SourceId, PhraseHash, PriorRank)
);
GO

CREATE TABLE er_internal.MentionEntity
(
    SourceId int NOT NULL,
    RecordKey int NOT NULL,
    Iri nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Label nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_MentionEntity PRIMARY KEY CLUSTERED (SourceId, RecordKey)
);
GO

CREATE TABLE er_internal.MentionEntityWord
(
    SourceId int NOT NULL,
    WordHash bigint NOT NULL,
    RecordKey int NOT NULL,
    Occurrences int NOT NULL,
    CONSTRAINT PK_MentionEntityWord PRIMARY KEY CLUSTERED (SourceId, WordHash, RecordKey)
);
GO

CREATE TABLE er_internal.MentionIndex
(
    SourceId int NOT NULL,
    SourceVersion int NOT NULL,
    Entities bigint NOT NULL,
    Frequency bigint NOT NULL,
    Vocabulary bigint NOT NULL,
    Words bigint NOT NULL,
    CONSTRAINT PK_MentionIndex PRIMARY KEY CLUSTERED (SourceId)
);
GO

CREATE TABLE er_internal.MentionPhrase
(
    SourceId int NOT NULL,
    PhraseHash bigint NOT NULL,
    IsWholeName bit NOT NULL,
    CONSTRAINT PK_MentionPhrase PRIMARY KEY CLUSTERED (SourceId, PhraseHash)
);
GO

CREATE TABLE er_internal.MentionRelation
(
    SourceId int NOT NULL,
    RecordKey int NOT NULL,
    OtherKey int NOT NULL,
    Relations int NOT NULL,
    CONSTRAINT PK_MentionRelation PRIMARY KEY CLUSTERED (SourceId, RecordKey, OtherKey)
);
GO

CREATE TABLE er_internal.MentionSentence
(
    SourceId int NOT NULL,
    SentenceId int NOT NULL,
    SubjectKey int NOT NULL,
    PredicateHash bigint NOT NULL,
    ObjectKey int NULL,
    Sentence nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_MentionSentence PRIMARY KEY CLUSTERED (SourceId, SentenceId)
);
GO

CREATE TABLE er_internal.MentionTopicWord
(
    SourceId int NOT NULL,
    WordHash bigint NOT NULL,
    TopicHash bigint NOT NULL,
    Share float NOT NULL,
    CONSTRAINT PK_MentionTopicWord PRIMARY KEY CLUSTERED (SourceId, WordHash, TopicHash)
);
GO

CREATE TABLE er_internal.MentionWord
(
    SourceId int NOT NULL,
    WordHash bigint NOT NULL,
    Occurrences bigint NOT NULL,
    IsFunctionWord bit NOT NULL,
    IsOrdinary bit NOT NULL,
    CONSTRAINT PK_MentionWord PRIMARY KEY CLUSTERED (SourceId, WordHash)
);
GO
