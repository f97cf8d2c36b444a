CREATE TABLE er_internal.Alignment
(
    JobId int NOT NULL,
    Kind nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    TermId int NOT NULL,
    OtherId int NOT NULL,
    Origin nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Verdict nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Strength float NOT NULL,
    CONSTRAINT PK_Alignment PRIMARY KEY CLUSTERED (JobId, Kind, TermId, OtherId, Origin),
    CONSTRAINT CK_Alignment_Kind CHECK (Kind IN (N'Class', N'Relation')),
    CONSTRAINT CK_Alignment_Origin CHECK (Origin IN (N'Manual', N'Stated', N'Matches', N'Values')),
    CONSTRAINT CK_Alignment_Verdict CHECK (Verdict IN (N'Same', N'Different', N'Exclusive'))
);
GO

CREATE TABLE er_internal.ForeignKey
(
    SourceId int NOT NULL,
    PredicateId int NOT NULL,
    Target nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL
);
GO
CREATE CLUSTERED INDEX CX_ForeignKey ON er_internal.ForeignKey (SourceId, PredicateId);
GO

CREATE TABLE er_internal.JobNode
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    CONSTRAINT PK_JobNode PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
GO

CREATE TABLE er_internal.KeyRange
(
    Name nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    LastKey bigint NOT NULL,
    CONSTRAINT PK_KeyRange PRIMARY KEY CLUSTERED (Name)
);
GO

CREATE TABLE er_internal.LongIri
(
    SourceId int NOT NULL,
    RecordKey int NOT NULL,
    Iri nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_LongIri PRIMARY KEY CLUSTERED (SourceId, RecordKey)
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

CREATE TABLE er_internal.Relation
(
    SourceId int NOT NULL,
    RecordKey int NOT NULL,
    PredicateId int NOT NULL,
    ObjectKey int NOT NULL,
    TagId int NOT NULL,
    CONSTRAINT PK_Relation PRIMARY KEY CLUSTERED (SourceId, RecordKey, PredicateId, ObjectKey, TagId)
);
GO
CREATE INDEX IX_Relation_Object ON er_internal.Relation (ObjectKey, PredicateId);
GO

CREATE TABLE er_internal.SameNode
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    GroupKey int NOT NULL,
    CONSTRAINT PK_SameNode PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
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
    IdColumns nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT PK_Source PRIMARY KEY CLUSTERED (SourceId),
    CONSTRAINT UQ_Source_Name UNIQUE (Name),
    CONSTRAINT CK_Source_Kind CHECK (Kind IN (N'Table', N'Graph'))
);
GO

CREATE TABLE er_internal.StatedPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    IsMatch bit NOT NULL,
    CONSTRAINT PK_StatedPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO

CREATE TABLE er_internal.Superclass
(
    JobId int NOT NULL,
    ClassKey int NOT NULL,
    SuperclassKey int NOT NULL,
    CONSTRAINT PK_Superclass PRIMARY KEY CLUSTERED (JobId, ClassKey, SuperclassKey)
);
GO

CREATE TABLE er_internal.Tag
(
    SourceId int NOT NULL,
    TagId int NOT NULL,
    Language nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Datatype nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Graph nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_Tag PRIMARY KEY CLUSTERED (SourceId, TagId)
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
