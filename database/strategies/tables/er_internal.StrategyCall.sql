-- A job's chain of strategies, kept so that it can be applied again to new scores.
CREATE TABLE er_internal.StrategyCall
(
    JobId int NOT NULL,
    CallNumber int NOT NULL,
    Strategy nvarchar(30) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Threshold float NOT NULL,
    ReviewThreshold float NULL,
    RequireAll bit NOT NULL,
    Combination nvarchar(10) COLLATE Latin1_General_100_BIN2 NULL,
    Reliability float NOT NULL,
    -- Whether the pairs had scores when it was first applied. A replay always has the model's, and must not act differently.
    HadScores bit NOT NULL,
    -- Set by the strategy: it replaced the scores; it decided which pairs match, rather than only removing rivals.
    GivesScores bit NOT NULL,
    DecidesLinks bit NOT NULL,
    CONSTRAINT PK_StrategyCall PRIMARY KEY CLUSTERED (JobId, CallNumber)
);
