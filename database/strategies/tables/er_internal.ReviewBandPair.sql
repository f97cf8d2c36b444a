-- Pairs whose scores lie between the two thresholds of the Threshold strategy.
CREATE TABLE er_internal.ReviewBandPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    CONSTRAINT PK_ReviewBandPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
