-- The sources that are indexed for er.LinkMentions, with the totals that its probabilities divide by.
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
