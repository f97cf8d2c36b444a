CREATE TABLE er_internal.KeyRange
(
    Name nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    LastKey bigint NOT NULL,
    CONSTRAINT PK_KeyRange PRIMARY KEY CLUSTERED (Name)
);
GO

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
GO

CREATE TABLE er_internal.Record
(
    SourceId int NOT NULL,
    RecordKey int NOT NULL,
    RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Version int NOT NULL,
    CONSTRAINT PK_Record PRIMARY KEY CLUSTERED (RecordKey)
);
GO
CREATE UNIQUE INDEX UX_Record_RecordId ON er_internal.Record (SourceId, RecordId) INCLUDE (Version);
GO

CREATE TABLE er_internal.SkippedColumn
(
    SourceId int NOT NULL,
    Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    TypeName nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_SkippedColumn PRIMARY KEY CLUSTERED (SourceId, Name)
);
GO

CREATE TABLE er_internal.Source
(
    SourceId int IDENTITY(1, 1) NOT NULL,
    Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Kind nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Version int NOT NULL,
    LoadedAt datetime2(3) NULL,
    CONSTRAINT PK_Source PRIMARY KEY CLUSTERED (SourceId),
    CONSTRAINT UQ_Source_Name UNIQUE (Name),
    CONSTRAINT CK_Source_Kind CHECK (Kind IN (N'Table', N'Graph'))
);
GO

CREATE TABLE er_internal.Triple
(
    SourceId int NOT NULL,
    RecordKey int NOT NULL,
    PredicateId int NOT NULL,
    ValueId bigint NOT NULL,
    TagId int NOT NULL,
    CONSTRAINT PK_Triple PRIMARY KEY CLUSTERED (SourceId, RecordKey, ValueId, TagId)
);
GO

CREATE TABLE er_internal.Value
(
    SourceId int NOT NULL,
    ValueId bigint NOT NULL,
    PredicateId int NOT NULL,
    Text nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_Value PRIMARY KEY CLUSTERED (SourceId, ValueId)
);
GO
