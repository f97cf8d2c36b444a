-- Each distinct text of a predicate, exactly as loaded. A dictionary for each predicate lets a value be
-- cleaned once, in the way that suits its column, and lets loads of different sources run side by side.
CREATE TABLE er_internal.Value
(
    SourceId int NOT NULL,
    ValueId bigint NOT NULL,
    PredicateId int NOT NULL,
    Text nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_Value PRIMARY KEY CLUSTERED (SourceId, ValueId)
);
