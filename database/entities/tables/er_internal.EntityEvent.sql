-- What each publish did to entity ids. Rows are only ever added.
CREATE TABLE er_internal.EntityEvent
(
    JobId int NOT NULL,
    EntityId bigint NOT NULL,
    RunId int NOT NULL,
    Event nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- Where the records went, in a merge or a split.
    ToEntityId bigint NULL,
    Records int NOT NULL,
    ChangedAt datetime2(3) NOT NULL,
    CONSTRAINT CK_EntityEvent_Event CHECK (Event IN (N'Created', N'Merged', N'Split', N'Retired'))
);
GO
CREATE CLUSTERED INDEX CX_EntityEvent ON er_internal.EntityEvent (JobId, EntityId, RunId);
