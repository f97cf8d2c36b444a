-- The terms that a job's values are read by, as they were at its last full run, so that later rows and lookups are read alike.
CREATE TABLE er_internal.JobLexicon
(
    JobId int NOT NULL,
    Meaning nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Word nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- A term that starts with the word, as Kind:term=means; for er_internal.ReadValue.
    Entry nvarchar(250) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_JobLexicon PRIMARY KEY CLUSTERED (JobId, Meaning, Word, Entry)
);
