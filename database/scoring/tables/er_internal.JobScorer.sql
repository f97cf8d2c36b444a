-- All that scoring a pair needs besides the model of agreement, ready for a lookup to read.
CREATE TABLE er_internal.JobScorer
(
    JobId int NOT NULL,
    IsLedByNames bit NOT NULL,
    -- As in er_internal.JobUse, less the slots whose Weight is 0.
    Uses nvarchar(32) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- The shipped weights for pairs that have rivals, and for those that have none.
    ContestedWeights nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL,
    FreeWeights nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- The share of the records that have a plain match. Where few do, a resemblance is more likely chance.
    Richness float NOT NULL,
    -- er_internal.LearntWeight as a vector; NULL while answers change nothing.
    TaughtWeights nvarchar(64) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT PK_JobScorer PRIMARY KEY CLUSTERED (JobId)
);
