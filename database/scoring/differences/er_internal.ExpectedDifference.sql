-- The differences that would tell a job's entities apart. One stands only in a column that is about the thing: another employer
-- makes no other person, another contact no other firm, and another author's first name no other book.
CREATE VIEW er_internal.ExpectedDifference
AS
WITH Shared AS
(
    -- What only one of several sources has describes its rows, as an invoice number does a payment to a vendor.
    SELECT f.JobId, f.Slot, job.Sources, MAX(CAST(f.IsMeaningStated AS int)) AS IsStated, MAX(f.Discriminability) AS Discriminability
    FROM er_internal.PropertyProfile AS f
    JOIN (SELECT JobId, COUNT(*) AS Sources FROM er_internal.JobSource GROUP BY JobId) AS job ON job.JobId = f.JobId
    GROUP BY f.JobId, f.Slot, job.Sources
    HAVING COUNT(DISTINCT f.SourceId) > 1 OR job.Sources = 1
),
Compared AS
(
    -- Of several columns with one meaning, such as a child's name and its mother's, only the first is taken to be the thing's own.
    SELECT
        a.JobId, a.Slot, a.Meaning, a.Comparison, s.Sources, s.IsStated, s.Discriminability, used.Names,
        ROW_NUMBER() OVER
        (
            PARTITION BY a.JobId, IIF(a.Meaning = N'FullName', N'GivenName', a.Meaning) ORDER BY used.Names DESC, IIF(a.Meaning = N'FullName', 1, 0), a.Slot
        ) AS Place
    FROM er_internal.Attribute AS a
    JOIN Shared AS s ON s.JobId = a.JobId AND s.Slot = a.Slot
    JOIN er_internal.JobUse AS u ON u.JobId = a.JobId
    CROSS APPLY (SELECT IIF(SUBSTRING(u.Uses, a.Slot, 1) = N'N', 1, 0) AS Names) AS used
),
Subject AS
(
    SELECT
        JobId,
        COUNT(*) AS Slots,
        MAX(IIF((Names = 1 AND Meaning IN (N'GivenName', N'Surname', N'FullName')) OR (Meaning = N'BirthDate' AND IsStated = 1), 1, 0)) AS People,
        MAX(IIF(Meaning = N'Organisation', Names, 0)) AS Firms,
        MAX(IIF(Meaning IN (N'GivenName', N'Surname', N'FullName', N'Organisation', N'Product', N'BirthDate') OR Comparison IN (N'Email', N'Phone')
            OR (Meaning = N'Other' AND Comparison = N'Text' AND Names = 1), 1, 0)) AS HasOccupant,
        MAX(IIF(Meaning = N'Identifier', 1, 0)) AS HasIdentifier,
        MAX(IIF(Meaning IN (N'Address', N'Point', N'Identifier') OR Comparison IN (N'Email', N'Phone'), 1, 0)) AS MayOutvote
    FROM Compared
    GROUP BY JobId
),
OtherIdentifiers AS
(
    -- A register's number outranks a system's own. Of two as strong, a person can be given a new one, and a thing cannot.
    -- One that many more rows share, as invoices do their vendor's, outranks none.
    SELECT c.JobId, c.Slot, COUNT(*) AS Identifiers,
        SUM(IIF(o.IsStated + about.People > c.IsStated AND o.Discriminability >= IIF(about.People = 1, 0.5, 0.8) * c.Discriminability, 1, 0)) AS Stronger
    FROM Compared AS c
    JOIN Compared AS o ON o.JobId = c.JobId AND o.Slot <> c.Slot AND o.Meaning = N'Identifier'
    JOIN Subject AS about ON about.JobId = c.JobId
    WHERE c.Meaning = N'Identifier'
    GROUP BY c.JobId, c.Slot
)
SELECT c.JobId, c.Slot, r.Remark
FROM Compared AS c
JOIN Subject AS about ON about.JobId = c.JobId
LEFT JOIN OtherIdentifiers AS other ON other.JobId = c.JobId AND other.Slot = c.Slot
JOIN
(
    VALUES
        (N'GivenName,FullName', N'GivenName,Generation', N'PeopleOrContacts'),
        (N'GivenName,FullName', N'WholeName,MiddleName,Sex', N'People'),
        (N'Surname,Generation', N'Generation', N'PeopleOrContacts'),
        (N'Sex', N'Sex', N'People'),
        (N'BirthDate', N'BirthDate', N'People'),
        (N'Address,HouseNumber,Unit', N'HouseNumber,Unit,Box', N'Always'),
        (N'Address', N'Street,Town', N'Addresses'),
        (N'Point', N'Apart,FarApart', N'Things'),
        (N'Organisation', N'Organisation', N'Firms'),
        (N'Product,Quantity,Variant', N'Quantity,Model,Variant', N'Things'),
        (N'Product', N'Organisation', N'Catalogue'),
        (N'Other', N'Model', N'Subject'),
        (N'Other', N'CommonValue', N'Alone'),
        (N'Identifier', N'Identifier', N'Always'),
        (N'Identifier', N'OneOfIdentifiers', N'Strongest'),
        (N'DocumentDate', N'DocumentDate', N'Documents')
) AS known (Meanings, Remarks, Needs) ON CHARINDEX(CONCAT(N',', c.Meaning, N','), CONCAT(N',', known.Meanings COLLATE Latin1_General_100_BIN2, N',')) > 0
JOIN er_internal.Remark AS r ON CHARINDEX(CONCAT(N',', r.Name, N','), CONCAT(N',', known.Remarks COLLATE Latin1_General_100_BIN2, N',')) > 0
WHERE (c.Place = 1 OR c.Meaning IN (N'Identifier', N'Quantity', N'Variant', N'Other'))
    AND 1 =
        CASE known.Needs
            WHEN N'People' THEN about.People
            WHEN N'PeopleOrContacts' THEN IIF(about.People + about.Firms > 0, 1, 0)
            WHEN N'Things' THEN 1 - about.People
            WHEN N'Subject' THEN (1 - about.People) * c.Names
            -- Where one list of names is looked up in another, rivals keep the wrong ones apart, and aliases must get through.
            WHEN N'Firms' THEN IIF(about.People = 0 AND (c.Sources = 1 OR about.MayOutvote = 1), c.Names, 0)
            -- Two sellers word one product differently.
            WHEN N'Catalogue' THEN IIF(about.People = 0 AND c.Sources = 1, 1, 0)
            WHEN N'Alone' THEN IIF(about.Slots = 1, 1, 0)
            WHEN N'Addresses' THEN 1 - about.HasOccupant
            -- The remark does not say which other one is equal. So a system's own number yields if any outranks it, and a register's if all do.
            WHEN N'Strongest' THEN IIF(other.Stronger > 0 AND (c.IsStated = 0 OR other.Stronger = other.Identifiers), 0, 1)
            WHEN N'Documents' THEN (1 - about.People) * about.HasIdentifier
            ELSE 1
        END;
