-- Apart from the candidates, so that scoring inserts rows instead of widening them.
CREATE TABLE er_internal.PairScore
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    Score float NOT NULL,
    -- The model's odds of a match before rivals are counted; NULL for scores from another method.
    Odds float NULL,
    CONSTRAINT PK_PairScore PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
