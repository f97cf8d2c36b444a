-- Properties that mean the same across sources. Every property belongs to one, compared or not.
CREATE TABLE er_internal.Attribute
(
    JobId int NOT NULL,
    AttributeId int NOT NULL,
    Name nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Comparison nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- Its place, from 1, in packed records and patterns; NULL when it is not compared.
    Slot int NULL,
    -- How many distinct records had a value in that slot.
    Records int NOT NULL,
    Meaning nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL CONSTRAINT DF_Attribute_Meaning DEFAULT N'Other',
    CONSTRAINT PK_Attribute PRIMARY KEY CLUSTERED (JobId, AttributeId)
);
