-- The rows of er_internal.KnownPair. Working them out takes many joins, and a run reads them often.
CREATE TABLE er_internal.StoredKnownPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    IsSame bit NOT NULL,
    CONSTRAINT PK_StoredKnownPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
