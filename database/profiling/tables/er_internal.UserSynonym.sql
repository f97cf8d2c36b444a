-- What er.AddSynonym has added to the shipped terms. An upgrade replaces those, and leaves these.
CREATE TABLE er_internal.UserSynonym
(
    Kind nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Term nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Means nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT PK_UserSynonym PRIMARY KEY CLUSTERED (Kind, Term, Means)
);
