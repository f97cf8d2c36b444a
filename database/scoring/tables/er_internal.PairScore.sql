-- Apart from the candidates, so that scoring inserts rows instead of widening them.
CREATE TABLE er_internal.PairScore
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    Score float NOT NULL,
    -- The odds of a match before rivals and answers are counted; NULL for scores from another method.
    Odds float NULL,
    -- 1 when the records differ in a way that tells things apart.
    IsBarred bit NULL,
    -- The odds by the model of agreement alone. NULL until likeness has been weighed with them, and where it could change nothing.
    ModelOdds float NULL,
    -- In thousandths, where names lead.
    Likeness int NULL,
    -- What answers add to the log-odds, and the score without that. NULL in a job that answers have not changed.
    Taught float NULL,
    UntaughtScore float NULL,
    CONSTRAINT PK_PairScore PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
