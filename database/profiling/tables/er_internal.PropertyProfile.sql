-- What the values of each column or predicate showed, and what was decided from it.
CREATE TABLE er_internal.PropertyProfile
(
    JobId int NOT NULL,
    PredicateId int NOT NULL,
    SourceId int NOT NULL,
    AttributeId int NOT NULL,
    -- Where its values are compared: its attribute's slot, or that of a longer text which another source keeps it in.
    Slot int NULL,
    Role nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Comparison nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- The share of records that have a value, and distinct values over values (Song), both from a sample.
    Coverage float NOT NULL,
    Discriminability float NOT NULL,
    Reason nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL,
    -- For the year of a date that is split over columns: the predicates of its other parts.
    MonthId int NULL,
    DayId int NULL,
    Meaning nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL CONSTRAINT DF_PropertyProfile_Meaning DEFAULT N'Other',
    -- Whether the option, its name or a well-known format says so, and not only how its values are spread.
    IsMeaningStated bit NOT NULL CONSTRAINT DF_PropertyProfile_IsMeaningStated DEFAULT 0,
    -- Whether its attribute has letters that are written in Latin in several ways.
    FoldsSpelling bit NOT NULL CONSTRAINT DF_PropertyProfile_FoldsSpelling DEFAULT 0,
    -- For the latitude of a point that is split over two columns.
    LongitudeId int NULL,
    -- For a part of another source's text: the slot of that. If it is not its own slot too, the part is looked for there.
    WholeSlot int NULL,
    CONSTRAINT PK_PropertyProfile PRIMARY KEY CLUSTERED (JobId, PredicateId),
    CONSTRAINT CK_PropertyProfile_Role CHECK (Role IN (N'Match', N'Ignore'))
);
