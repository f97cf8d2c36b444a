-- The local names, in lower case, of the predicates that name a thing. The most preferred gives its label; the rest are aliases.
CREATE VIEW er_internal.NamingProperty
AS
SELECT Name COLLATE Latin1_General_100_BIN2 AS Name, Preference
FROM
(
    VALUES
        (N'preflabel', 1), (N'label', 2), (N'name', 3), (N'title', 4),
        (N'altlabel', 5), (N'alternatename', 5), (N'alias', 5), (N'nick', 5), (N'hiddenlabel', 6)
) AS property (Name, Preference);
