-- The records that have a match. ClusterKey is the least RecordKey of the cluster; any other record stands alone.
CREATE TABLE er_internal.ClusterMember
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    ClusterKey int NOT NULL,
    CONSTRAINT PK_ClusterMember PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
