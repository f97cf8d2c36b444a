CREATE TABLE er_internal.ChanceLevel
(
    JobId int NOT NULL,
    Slot int NOT NULL,
    Level int NOT NULL,
    Probability float NOT NULL,
    Scale float NOT NULL,
    CONSTRAINT PK_ChanceLevel PRIMARY KEY CLUSTERED (JobId, Slot, Level)
);
GO

CREATE TABLE er_internal.LabelWeight
(
    JobId int NOT NULL,
    Slot int NOT NULL,
    Level int NOT NULL,
    Weight float NOT NULL,
    CONSTRAINT PK_LabelWeight PRIMARY KEY CLUSTERED (JobId, Slot, Level)
);
GO

CREATE TABLE er_internal.ModelClass
(
    JobId int NOT NULL,
    ClassId int NOT NULL,
    IsMatch bit NOT NULL,
    PriorOdds float NOT NULL,
    CONSTRAINT PK_ModelClass PRIMARY KEY CLUSTERED (JobId, ClassId)
);
GO

CREATE TABLE er_internal.ModelLevel
(
    JobId int NOT NULL,
    ClassId int NOT NULL,
    Slot int NOT NULL,
    Level int NOT NULL,
    Probability float NOT NULL,
    CONSTRAINT PK_ModelLevel PRIMARY KEY CLUSTERED (JobId, ClassId, Slot, Level)
);
GO

CREATE TABLE er_internal.PairScore
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    Score float NOT NULL,
    Odds float NULL,
    CONSTRAINT PK_PairScore PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO

CREATE TABLE er_internal.ProposedPair
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    CONSTRAINT PK_ProposedPair PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO

CREATE TABLE er_internal.TrainingLabel
(
    JobId int NOT NULL,
    LeftKey int NOT NULL,
    RightKey int NOT NULL,
    IsMatch bit NOT NULL,
    CONSTRAINT PK_TrainingLabel PRIMARY KEY CLUSTERED (JobId, LeftKey, RightKey)
);
GO
