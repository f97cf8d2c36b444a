-- Each run of words that occurs in a name. Spotting reads one row a phrase, however many names hold it.
CREATE TABLE er_internal.MentionPhrase
(
    SourceId int NOT NULL,
    PhraseHash bigint NOT NULL,
    IsWholeName bit NOT NULL,
    CONSTRAINT PK_MentionPhrase PRIMARY KEY CLUSTERED (SourceId, PhraseHash)
);
