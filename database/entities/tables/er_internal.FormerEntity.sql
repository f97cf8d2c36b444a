-- Each id that is no longer in use. CurrentEntityId is kept pointing at a live entity, so following an id is one seek;
-- it is NULL when the records are gone.
CREATE TABLE er_internal.FormerEntity
(
    JobId int NOT NULL,
    EntityId bigint NOT NULL,
    CurrentEntityId bigint NULL,
    CONSTRAINT PK_FormerEntity PRIMARY KEY CLUSTERED (JobId, EntityId)
);
