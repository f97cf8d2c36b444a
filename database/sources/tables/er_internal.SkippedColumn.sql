-- Columns of a loaded table whose type holds nothing to match on.
CREATE TABLE er_internal.SkippedColumn
(
    SourceId int NOT NULL,
    Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    TypeName nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_SkippedColumn PRIMARY KEY CLUSTERED (SourceId, Name)
);
