-- What a person said of two decided records. A withdrawn decision stays, for the audit trail.
CREATE TABLE er_internal.Decision
(
    JobId int NOT NULL,
    DecisionId int NOT NULL,
    LeftDecidedKey int NOT NULL,
    RightDecidedKey int NOT NULL,
    IsSame bit NOT NULL,
    DecidedBy nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    DecidedAt datetime2(3) NOT NULL,
    WithdrawnBy nvarchar(128) COLLATE Latin1_General_100_BIN2 NULL,
    WithdrawnAt datetime2(3) NULL,
    -- Whether a run has still to notice that it was made or withdrawn.
    IsPending bit NOT NULL,
    CONSTRAINT PK_Decision PRIMARY KEY CLUSTERED (JobId, DecisionId)
);
GO
CREATE INDEX IX_Decision_Pair ON er_internal.Decision (JobId, LeftDecidedKey, RightDecidedKey);
