-- The nearest neighbours in a sample of a job's records, each taken as the bag of its words, with LeftKey < RightKey.
CREATE TABLE er_internal.NearPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    -- The cosine of the two bags, in thousandths.
    Likeness int NOT NULL,
    -- Whether they are each other's nearest, and stand out about as far as the best such pairs do.
    IsSure bit NOT NULL,
    -- Whether what they share is rarer than one pair in the whole sample would share by chance.
    IsBeyondChance bit NOT NULL,
    CONSTRAINT PK_NearPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
