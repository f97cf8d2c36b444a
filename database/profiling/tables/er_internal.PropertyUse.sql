-- What each property is to the thing that a row is about: it Names it, Identifies it, is Prose on it, or only Describes the row.
CREATE TABLE er_internal.PropertyUse
(
    JobId int NOT NULL,
    PredicateId int NOT NULL,
    Usage nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- A property that describes the row is set aside, where only answers can give it weight. This is its place there, from 1.
    AsideSlot int NULL,
    -- How far sure pairs agree on it, from 0 for chance to 1 for always. NULL when none has it.
    Agreement float NULL,
    CONSTRAINT PK_PropertyUse PRIMARY KEY CLUSTERED (JobId, PredicateId)
);
