-- A column of a table, or a predicate of a graph.
CREATE TABLE er_internal.Predicate
(
    SourceId int NOT NULL,
    PredicateId int NOT NULL,
    Name nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Position int NOT NULL,
    CONSTRAINT PK_Predicate PRIMARY KEY CLUSTERED (PredicateId)
);
GO
CREATE UNIQUE INDEX UX_Predicate_Name ON er_internal.Predicate (SourceId, Name);
