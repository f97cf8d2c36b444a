CREATE TABLE er_internal.CurvePoint
(
    JobId int NOT NULL,
    Threshold float NOT NULL,
    TruePositives bigint NOT NULL,
    FalsePositives bigint NOT NULL,
    Recall float NOT NULL,
    FalsePositiveRate float NULL,
    CONSTRAINT PK_CurvePoint PRIMARY KEY CLUSTERED (JobId, Threshold)
);
GO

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
GO
