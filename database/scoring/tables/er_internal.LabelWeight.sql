-- What labelled pairs add to the logarithm of the model's odds, for each level. Slot 0, level 0 is added for every pair.
CREATE TABLE er_internal.LabelWeight
(
    JobId int NOT NULL,
    Slot int NOT NULL,
    Level int NOT NULL,
    Weight float NOT NULL,
    CONSTRAINT PK_LabelWeight PRIMARY KEY CLUSTERED (JobId, Slot, Level)
);
