-- Each class that has instances in a job's graphs, with itself and every class above it by rdfs:subClassOf.
CREATE TABLE er_internal.Superclass
(
    JobId int NOT NULL,
    ClassKey int NOT NULL,
    SuperclassKey int NOT NULL,
    CONSTRAINT PK_Superclass PRIMARY KEY CLUSTERED (JobId, ClassKey, SuperclassKey)
);
