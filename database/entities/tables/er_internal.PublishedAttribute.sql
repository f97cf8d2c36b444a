CREATE TABLE er_internal.PublishedAttribute
(
    JobId int NOT NULL,
    AttributeId int NOT NULL,
    Name nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_PublishedAttribute PRIMARY KEY CLUSTERED (JobId, AttributeId)
);
