-- How often each attribute had a value, and a sample of it a word or a manner of spelling, at the last full publish.
-- Only hashes of what several records share are kept.
CREATE TABLE er_internal.ColumnHabit
(
    JobId int NOT NULL,
    AttributeId int NOT NULL,
    -- 1 for a manner, 2 for a word, and 3 for a whole value, whose ValueId serves as its hash.
    Kind tinyint NOT NULL,
    Hash bigint NOT NULL,
    Records int NOT NULL,
    CONSTRAINT PK_ColumnHabit PRIMARY KEY CLUSTERED (JobId, AttributeId, Kind, Hash)
);
