-- er_internal.PropertyUse as the scorer needs it.
CREATE TABLE er_internal.JobUse
(
    JobId int NOT NULL,
    -- The first letter of each slot's usage.
    Uses nvarchar(32) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- Whether a name is most of what tells the records apart. Otherwise the model of agreement leads.
    IsLedByNames bit NOT NULL,
    CONSTRAINT PK_JobUse PRIMARY KEY CLUSTERED (JobId)
);
