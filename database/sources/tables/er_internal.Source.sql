CREATE TABLE er_internal.Source
(
    SourceId int IDENTITY(1, 1) NOT NULL,
    Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Kind nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
    -- Rises with each load that changes something, which is how a job knows that it is out of date.
    Version int NOT NULL,
    LoadedAt datetime2(3) NULL,
    -- The table and columns that its ids came from, by which a foreign key finds it.
    IdColumns nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL,
    -- What the last load's caller said of the table's contents.
    Stamp nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT PK_Source PRIMARY KEY CLUSTERED (SourceId),
    CONSTRAINT UQ_Source_Name UNIQUE (Name),
    CONSTRAINT CK_Source_Kind CHECK (Kind IN (N'Table', N'Graph'))
);
