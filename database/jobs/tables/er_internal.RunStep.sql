CREATE TABLE er_internal.RunStep
(
    RunId int NOT NULL,
    StepNumber int NOT NULL,
    Step nvarchar(40) COLLATE Latin1_General_100_BIN2 NOT NULL,
    StartedAt datetime2(3) NOT NULL,
    EndedAt datetime2(3) NULL,
    RowsProduced bigint NULL,
    CONSTRAINT PK_RunStep PRIMARY KEY CLUSTERED (RunId, StepNumber)
);
