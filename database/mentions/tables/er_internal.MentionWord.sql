-- The vocabulary of the mention documents, and the function words.
CREATE TABLE er_internal.MentionWord
(
    SourceId int NOT NULL,
    WordHash bigint NOT NULL,
    Occurrences bigint NOT NULL,
    IsFunctionWord bit NOT NULL,
    -- A function word, or one that seldom names the entity whose sentence it is in.
    IsOrdinary bit NOT NULL,
    -- 0 rules out every phrase that has the word, without a seek for each.
    IsInName bit NOT NULL CONSTRAINT DF_MentionWord_IsInName DEFAULT 1,
    CONSTRAINT PK_MentionWord PRIMARY KEY CLUSTERED (SourceId, WordHash)
);
