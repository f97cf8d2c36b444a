-- The differences that would tell a job's entities apart. It depends on what the table is about: another employer makes no other
-- person, and another contact no other firm. A table is taken to be about what its columns name first.
CREATE VIEW er_internal.ExpectedDifference
AS
WITH Compared AS
(
    SELECT
        a.JobId, a.Slot, a.Meaning, a.Comparison, job.Sources,
        ROW_NUMBER() OVER (PARTITION BY a.JobId, IIF(a.Meaning = N'FullName', N'GivenName', a.Meaning) ORDER BY a.Slot) AS Place
    FROM er_internal.Attribute AS a
    JOIN (SELECT JobId, COUNT(*) AS Sources FROM er_internal.JobSource GROUP BY JobId) AS job ON job.JobId = a.JobId
    -- What only one of several sources has describes its rows, as an invoice number does a payment to a vendor.
    WHERE (SELECT COUNT(DISTINCT f.SourceId) FROM er_internal.PropertyProfile AS f WHERE f.JobId = a.JobId AND f.Slot = a.Slot) >= IIF(job.Sources > 1, 2, 1)
),
FirstSlot AS
(
    SELECT
        JobId,
        COUNT(*) AS Slots,
        MIN(IIF(Meaning IN (N'GivenName', N'Surname', N'FullName'), Slot, 99)) AS Person,
        MIN(IIF(Meaning IN (N'Organisation', N'Product'), Slot, 99)) AS Thing,
        MIN(IIF(Meaning = N'Other' AND Comparison = N'Text', Slot, 99)) AS Title,
        MIN(IIF(Meaning = N'Other' AND Comparison IN (N'Email', N'Phone'), Slot, 99)) AS Contact,
        MIN(IIF(Meaning = N'BirthDate', Slot, 99)) AS Birth,
        MIN(IIF(Meaning = N'Identifier', Slot, 99)) AS Identifier,
        MAX(IIF(Meaning IN (N'Address', N'Point', N'Identifier') OR Comparison IN (N'Email', N'Phone'), 1, 0)) AS MayOutvote
    FROM Compared
    GROUP BY JobId
)
SELECT c.JobId, c.Slot, r.Remark
FROM Compared AS c
JOIN FirstSlot AS f ON f.JobId = c.JobId
CROSS APPLY (SELECT IIF(f.Birth < 99 OR (f.Person < f.Thing AND f.Person < f.Title), 1, 0) AS People) AS about
JOIN
(
    VALUES
        (N'GivenName,FullName', N'GivenName,Generation', N'Always'),
        (N'GivenName,FullName', N'WholeName,MiddleName,Sex', N'People'),
        (N'Surname,Generation', N'Generation', N'Always'),
        (N'Sex', N'Sex', N'People'),
        (N'BirthDate', N'BirthDate', N'People'),
        (N'Address,HouseNumber,Unit', N'HouseNumber,Unit,Box', N'Always'),
        (N'Address', N'Street', N'Addresses'),
        (N'Point', N'Apart,FarApart', N'Things'),
        (N'Organisation', N'Organisation', N'Firms'),
        (N'Product,Quantity,Variant', N'Quantity,Model,Variant', N'Things'),
        (N'Product', N'Organisation', N'Catalogue'),
        (N'Other', N'Model', N'Subject'),
        (N'Other', N'CommonValue', N'Alone'),
        (N'Identifier', N'Identifier', N'Always'),
        (N'DocumentDate', N'DocumentDate', N'Documents')
) AS known (Meanings, Remarks, Needs) ON CHARINDEX(CONCAT(N',', c.Meaning, N','), CONCAT(N',', known.Meanings COLLATE Latin1_General_100_BIN2, N',')) > 0
JOIN er_internal.Remark AS r ON CHARINDEX(CONCAT(N',', r.Name, N','), CONCAT(N',', known.Remarks COLLATE Latin1_General_100_BIN2, N',')) > 0
WHERE (c.Place = 1 OR c.Meaning IN (N'Identifier', N'Quantity', N'Variant', N'Other'))
    AND 1 =
        CASE known.Needs
            WHEN N'People' THEN about.People
            WHEN N'Things' THEN 1 - about.People
            WHEN N'Subject' THEN IIF(about.People = 0 AND c.Slot = IIF(f.Thing < f.Title, f.Thing, f.Title), 1, 0)
            -- Where one list of names is looked up in another, rivals keep the wrong ones apart, and aliases must get through.
            WHEN N'Firms' THEN IIF(about.People = 0 AND c.Slot = f.Thing AND c.Slot < f.Title AND (c.Sources = 1 OR f.MayOutvote = 1), 1, 0)
            -- Two sellers word one product differently.
            WHEN N'Catalogue' THEN IIF(about.People = 0 AND c.Sources = 1, 1, 0)
            WHEN N'Alone' THEN IIF(f.Slots = 1, 1, 0)
            WHEN N'Addresses' THEN IIF(f.Person + f.Thing + f.Contact + f.Birth = 4 * 99 AND c.Slot < f.Title, 1, 0)
            WHEN N'Documents' THEN IIF(about.People = 0 AND f.Identifier < 99, 1, 0)
            ELSE 1
        END;
