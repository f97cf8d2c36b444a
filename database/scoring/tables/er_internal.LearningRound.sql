-- One call of er.Learn, and what it changed in er_internal.SamplePair.
CREATE TABLE er_internal.LearningRound
(
    JobId int NOT NULL,
    Round int NOT NULL,
    LearntAt datetime2(3) NOT NULL,
    Answers int NOT NULL,
    SameAnswers int NOT NULL,
    SampledPairs int NOT NULL,
    SampledLinks int NOT NULL,
    LinksGained int NOT NULL,
    LinksLost int NOT NULL,
    LastChange int NOT NULL,
    -- LastChange as a share of all the job's links.
    ChangedShare float NOT NULL,
    CONSTRAINT PK_LearningRound PRIMARY KEY CLUSTERED (JobId, Round)
);
