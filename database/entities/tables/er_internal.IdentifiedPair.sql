-- Pairs that share the value of an Identifies constraint, with LeftKey < RightKey: enough of them to connect its holders.
CREATE TABLE er_internal.IdentifiedPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    RuleId int NOT NULL,
    -- Whether no other constraint and no decision can keep the two apart.
    IsUnopposed bit NOT NULL,
    CONSTRAINT PK_IdentifiedPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
