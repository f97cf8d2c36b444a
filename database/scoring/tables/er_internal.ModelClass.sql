-- The kinds of pair that EM found among the candidates, besides unrelated ones: matches, and lookalikes such as households.
CREATE TABLE er_internal.ModelClass
(
    JobId int NOT NULL,
    ClassId int NOT NULL,
    IsMatch bit NOT NULL,
    -- The odds that two records taken at random are of this class.
    PriorOdds float NOT NULL,
    CONSTRAINT PK_ModelClass PRIMARY KEY CLUSTERED (JobId, ClassId)
);
