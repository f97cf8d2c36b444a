-- The objective at each round of the solver. Each pass grounds the rules afresh, so its objective is a new function.
CREATE TABLE er_internal.InferenceRound
(
    JobId int NOT NULL,
    Pass int NOT NULL,
    Round int NOT NULL,
    Objective float NOT NULL,
    CONSTRAINT PK_InferenceRound PRIMARY KEY CLUSTERED (JobId, Pass, Round)
);
