-- The record that best stands for each published entity of several records, and how many those are.
CREATE TABLE er_internal.BestRecord
(
    JobId int NOT NULL,
    EntityId bigint NOT NULL,
    RecordKey int NOT NULL,
    Records int NOT NULL,
    CONSTRAINT PK_BestRecord PRIMARY KEY CLUSTERED (JobId, EntityId)
);
