ALTER TABLE er_internal.Attribute ADD Meaning nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL CONSTRAINT DF_Attribute_Meaning DEFAULT N'Other';
GO

ALTER TABLE er_internal.PropertyProfile ADD
    Meaning nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL CONSTRAINT DF_PropertyProfile_Meaning DEFAULT N'Other',
    IsMeaningStated bit NOT NULL CONSTRAINT DF_PropertyProfile_IsMeaningStated DEFAULT 0,
    FoldsSpelling bit NOT NULL CONSTRAINT DF_PropertyProfile_FoldsSpelling DEFAULT 0,
    LongitudeId int NULL;
GO

ALTER TABLE er_internal.Frequency ADD Copies int NULL;
GO

CREATE TABLE er_internal.UserSynonym
(
    Kind nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Term nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Means nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_UserSynonym PRIMARY KEY CLUSTERED (Kind, Term, Means)
);
GO

CREATE TABLE er_internal.JobLexicon
(
    JobId int NOT NULL,
    Meaning nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Word nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Entry nvarchar(250) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_JobLexicon PRIMARY KEY CLUSTERED (JobId, Meaning, Word, Entry)
);
GO

CREATE TABLE er_internal.TellingDifference
(
    JobId int NOT NULL,
    Slot int NOT NULL,
    Remark int NOT NULL,
    IsOverruled bit NOT NULL,
    CONSTRAINT PK_TellingDifference PRIMARY KEY CLUSTERED (JobId, Slot, Remark)
);
GO

CREATE TABLE er_internal.JobModel
(
    JobId int NOT NULL,
    Model nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_JobModel PRIMARY KEY CLUSTERED (JobId)
);
GO
