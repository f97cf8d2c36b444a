-- The dictionary entries that are placeholders or hold no letter or digit.
CREATE TABLE er_internal.MissingValue
(
    JobId int NOT NULL,
    ValueId bigint NOT NULL,
    CONSTRAINT PK_MissingValue PRIMARY KEY CLUSTERED (JobId, ValueId)
);
