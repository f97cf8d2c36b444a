-- The journal of every installer: what was applied, so that a migration runs once and an unchanged module is left alone.
CREATE TABLE er_internal.AppliedScript
(
    Name nvarchar(260) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Kind nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Hash nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Version nvarchar(40) COLLATE Latin1_General_100_BIN2 NOT NULL,
    AppliedAt datetime2 NOT NULL,
    CONSTRAINT PK_AppliedScript PRIMARY KEY CLUSTERED (Name)
);
