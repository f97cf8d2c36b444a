-- What the last evaluation found of the kept pairs that score at least Threshold.
CREATE TABLE er_internal.CurvePoint
(
    JobId int NOT NULL,
    Threshold float NOT NULL,
    TruePositives bigint NOT NULL,
    FalsePositives bigint NOT NULL,
    Recall float NOT NULL,
    FalsePositiveRate float NULL,
    CONSTRAINT PK_CurvePoint PRIMARY KEY CLUSTERED (JobId, Threshold)
);
