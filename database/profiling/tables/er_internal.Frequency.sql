-- How many distinct records had a cleaned value, or a word of a text, in the last full run. One that is absent had at most one.
-- Only hashes are kept, so a deleted row leaves no text here.
CREATE TABLE er_internal.Frequency
(
    JobId int NOT NULL,
    IsWord bit NOT NULL,
    Hash bigint NOT NULL,
    Records int NOT NULL,
    -- For a name or a text: all the records that had it, exact copies of each other included.
    Copies int NULL,
    CONSTRAINT PK_Frequency PRIMARY KEY CLUSTERED (JobId, IsWord, Hash)
);
