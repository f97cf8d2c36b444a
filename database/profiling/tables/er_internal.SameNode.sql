-- The nodes that a job's graphs say are one, by owl:sameAs or by sharing an IRI. GroupKey is the least of their keys.
CREATE TABLE er_internal.SameNode
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    GroupKey int NOT NULL,
    CONSTRAINT PK_SameNode PRIMARY KEY CLUSTERED (JobId, RecordKey)
);
