-- The published links. LeftKey < RightKey as in the work tables, while the ids are in the order in which er.Links shows them.
CREATE TABLE er_internal.EntityLink
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    LeftSourceId int NOT NULL,
    LeftId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    RightSourceId int NOT NULL,
    RightId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Score float NOT NULL,
    EntityId bigint NOT NULL,
    IsDecided bit NOT NULL,
    CONSTRAINT PK_EntityLink PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
