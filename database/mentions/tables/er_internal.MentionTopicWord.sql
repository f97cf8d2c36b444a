-- Each predicate's language model: the share that a word has of the words of its sentences.
CREATE TABLE er_internal.MentionTopicWord
(
    SourceId int NOT NULL,
    WordHash bigint NOT NULL,
    TopicHash bigint NOT NULL,
    Share float NOT NULL,
    CONSTRAINT PK_MentionTopicWord PRIMARY KEY CLUSTERED (SourceId, WordHash, TopicHash)
);
