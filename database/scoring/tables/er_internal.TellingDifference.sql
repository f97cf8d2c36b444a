-- The differences that can tell a job's entities apart.
CREATE TABLE er_internal.TellingDifference
(
    JobId int NOT NULL,
    Slot int NOT NULL,
    Remark int NOT NULL,
    -- Whether the job's true matches differ so too, in which case it weighs like any other disagreement.
    IsOverruled bit NOT NULL,
    CONSTRAINT PK_TellingDifference PRIMARY KEY CLUSTERED (JobId, Slot, Remark)
);
