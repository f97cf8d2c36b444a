-- A column whose values are the ids of the source with these IdColumns. It is looked up late, so tables load in any order.
CREATE TABLE er_internal.ForeignKey
(
    SourceId int NOT NULL,
    PredicateId int NOT NULL,
    Target nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL
);
GO
CREATE CLUSTERED INDEX CX_ForeignKey ON er_internal.ForeignKey (SourceId, PredicateId);
