-- The pairs of a job's records that its graphs say are the same, or different. LeftKey < RightKey.
CREATE TABLE er_internal.StatedPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    IsMatch bit NOT NULL,
    CONSTRAINT PK_StatedPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
