-- The last key handed out for each kind of thing. Keys are taken in ranges, which IDENTITY cannot report set-wise.
CREATE TABLE er_internal.KeyRange
(
    Name nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    LastKey bigint NOT NULL,
    CONSTRAINT PK_KeyRange PRIMARY KEY CLUSTERED (Name)
);
