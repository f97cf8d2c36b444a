-- How a class's pairs agree on a slot. At level 1 (Different) it is the probability that the two values have nothing to do
-- with each other, in which case they can still agree by chance: the hit-miss model of Copas and Hilton (1990).
CREATE TABLE er_internal.ModelLevel
(
    JobId int NOT NULL,
    ClassId int NOT NULL,
    Slot int NOT NULL,
    Level int NOT NULL,
    Probability float NOT NULL,
    CONSTRAINT PK_ModelLevel PRIMARY KEY CLUSTERED (JobId, ClassId, Slot, Level)
);
