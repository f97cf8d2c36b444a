-- The labelled pairs last given to er.Train. They teach the model; unlike decisions, they do not bind the result.
CREATE TABLE er_internal.TrainingLabel
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    IsMatch bit NOT NULL,
    CONSTRAINT PK_TrainingLabel PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
