-- The properties under the option Constraint. Those whose values are held against each other share a RuleId.
CREATE TABLE er_internal.ConstrainedProperty
(
    JobId int NOT NULL,
    PredicateId int NOT NULL,
    RuleId int NOT NULL,
    Kind nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- The rule's name in messages, and how its values are cleaned.
    Name nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Comparison nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_ConstrainedProperty PRIMARY KEY CLUSTERED (JobId, PredicateId)
);
