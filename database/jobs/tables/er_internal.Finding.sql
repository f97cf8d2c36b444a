-- What a stage decided or found odd. A stage's findings are cleared when it runs again.
CREATE TABLE er_internal.Finding
(
    JobId int NOT NULL,
    Stage nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    FindingId nvarchar(40) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Severity nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Finding nvarchar(2000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Details nvarchar(2000) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT CK_Finding_Severity CHECK (Severity IN (N'Info', N'Warning'))
);
GO
CREATE CLUSTERED INDEX CX_Finding ON er_internal.Finding (JobId, Stage);
