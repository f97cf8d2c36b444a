-- Until a source is indexed again, any of its words is taken to be in a name, which only costs seeks.
ALTER TABLE er_internal.MentionWord ADD IsInName bit NOT NULL CONSTRAINT DF_MentionWord_IsInName DEFAULT 1;
