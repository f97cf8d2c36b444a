-- What answers add to the weight of each feature of er_internal.JobFeature.
CREATE TABLE er_internal.LearntWeight
(
    JobId int NOT NULL,
    Feature nvarchar(1100) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Weight float NOT NULL,
    -- The part that was brought from another job, from which this job's own answers start.
    Adopted float NOT NULL
);
GO

CREATE CLUSTERED INDEX CX_LearntWeight ON er_internal.LearntWeight (JobId);
