-- How much of one column's values sure partners have in a column of another source.
CREATE TABLE er_internal.SureOverlap
(
    JobId int NOT NULL,
    PredicateId int NOT NULL,
    OtherId int NOT NULL,
    -- The sure pairs that have a value in both.
    Pairs int NOT NULL,
    -- From 0 for as much as by chance to 1 for all (Cohen's kappa).
    Agreement float NOT NULL,
    CONSTRAINT PK_SureOverlap PRIMARY KEY CLUSTERED (JobId, PredicateId, OtherId)
);
