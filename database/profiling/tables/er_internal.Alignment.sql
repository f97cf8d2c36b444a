-- What is known of two classes (by RecordKey) or two relations (by PredicateId), stored in both directions.
CREATE TABLE er_internal.Alignment
(
    JobId int NOT NULL,
    Kind nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    TermId int NOT NULL,
    -- Negative for the inverse of a relation.
    OtherId int NOT NULL,
    Origin nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Verdict nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Strength float NOT NULL,
    CONSTRAINT PK_Alignment PRIMARY KEY CLUSTERED (JobId, Kind, TermId, OtherId, Origin),
    CONSTRAINT CK_Alignment_Kind CHECK (Kind IN (N'Class', N'Relation')),
    CONSTRAINT CK_Alignment_Origin CHECK (Origin IN (N'Manual', N'Stated', N'Matches', N'Values')),
    CONSTRAINT CK_Alignment_Verdict CHECK (Verdict IN (N'Same', N'Different', N'Exclusive'))
);
