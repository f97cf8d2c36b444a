-- What a decided record of a table held in each column when last seen, by which it is known again if its id changes.
-- Only hashes are kept, so a deleted row leaves no text here.
CREATE TABLE er_internal.DecidedValue
(
    JobId int NOT NULL,
    DecidedKey int NOT NULL,
    Property nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- er_internal.Hash and er_internal.QGramMinHash of the value; NULL for an empty one.
    Hash bigint NULL,
    Sketch varbinary(256) NULL,
    -- The value, only from an upgrade until the source next changes. A migration cannot call the assembly.
    Text nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT PK_DecidedValue PRIMARY KEY CLUSTERED (JobId, DecidedKey, Property)
);
