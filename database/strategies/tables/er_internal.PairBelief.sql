-- Dempster-Shafer masses, which add up to 1. Conflict is the mass that fell on neither before the rule dealt with it.
CREATE TABLE er_internal.PairBelief
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    Link float NOT NULL,
    Unlink float NOT NULL,
    Uncertain float NOT NULL,
    Conflict float NOT NULL,
    CONSTRAINT PK_PairBelief PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
