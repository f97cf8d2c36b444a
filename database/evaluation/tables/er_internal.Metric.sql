-- The figures of a job's last evaluation. A figure is NULL where it would divide by zero.
CREATE TABLE er_internal.Metric
(
    JobId int NOT NULL,
    Position int NOT NULL,
    RunId int NOT NULL,
    Stage nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Name nvarchar(40) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Value float NULL,
    CONSTRAINT PK_Metric PRIMARY KEY CLUSTERED (JobId, Position)
);
