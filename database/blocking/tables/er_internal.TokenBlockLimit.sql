-- The size above which the default blocker found a block too crowded to pair in full, in the last full run.
CREATE TABLE er_internal.TokenBlockLimit
(
    JobId int NOT NULL,
    LargestBlock int NOT NULL,
    CONSTRAINT PK_TokenBlockLimit PRIMARY KEY CLUSTERED (JobId)
);
