-- How often unrelated records reach each level: Fellegi and Sunter's u.
CREATE TABLE er_internal.ChanceLevel
(
    JobId int NOT NULL,
    Slot int NOT NULL,
    Level int NOT NULL,
    Probability float NOT NULL,
    -- For a value of b bits of rarity, the chance of this level is Scale / 2^b. Loose levels have no rarity, so there it is Probability.
    Scale float NOT NULL,
    CONSTRAINT PK_ChanceLevel PRIMARY KEY CLUSTERED (JobId, Slot, Level)
);
