-- What ER knows of words, one term a row. To add to it, use er.AddSynonym: an upgrade replaces these views.
CREATE VIEW er_internal.ShippedTerm
AS
SELECT listed.Kind COLLATE Latin1_General_100_BIN2 AS Kind, CAST(term.value AS nvarchar(100)) COLLATE Latin1_General_100_BIN2 AS Term, listed.Means
FROM
(
    SELECT Kind, Means, Terms FROM er_internal.ShippedPersonTerm
    UNION ALL
    SELECT Kind, Means, Terms FROM er_internal.ShippedOrganisationTerm
    UNION ALL
    SELECT Kind, Means, Terms FROM er_internal.ShippedAddressTerm
    UNION ALL
    SELECT Kind, Means, Terms FROM er_internal.ShippedProductTerm
    UNION ALL
    SELECT Kind, Means, Terms FROM er_internal.ShippedColumnTerm
    UNION ALL
    SELECT N'GivenName' COLLATE Latin1_General_100_BIN2, Name, CONCAT(Name, N',', Forms) FROM er_internal.ShippedNickname
    UNION ALL
    SELECT N'GivenName' COLLATE Latin1_General_100_BIN2, CAST(name.value AS nvarchar(100)), CAST(name.value AS nvarchar(100))
    FROM er_internal.ShippedPlainName AS p
    CROSS APPLY STRING_SPLIT(p.Names, N',') AS name
) AS listed
CROSS APPLY STRING_SPLIT(listed.Terms, N',') AS term;
