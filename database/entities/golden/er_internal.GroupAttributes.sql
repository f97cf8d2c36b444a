-- Marks, in the caller's #er_SurvivalRule, the attributes whose golden values come from one record.
CREATE PROCEDURE er_internal.GroupAttributes
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Default nvarchar(20) = (SELECT Value FROM er_internal.OptionValue(@JobId, N'Survivorship', NULL, NULL));

    CREATE TABLE #er_AddressAttribute (AttributeId int NOT NULL, Address nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL, IsStreet int NOT NULL);

    -- What a name has beside the part tells one address from another, as in BillingCity and shipping_address_2.
    WITH Squeezed AS
    (
        SELECT r.AttributeId, r.Comparison, LEFT(n.Name, LEN(n.Name) - PATINDEX(N'%[^0-9]%', REVERSE(n.Name)) + 1) AS Name
        FROM #er_SurvivalRule AS r
        JOIN er_internal.Predicate AS p ON p.PredicateId = r.PredicateId
        CROSS APPLY (SELECT REPLACE(er.Normalize(p.Name) COLLATE Latin1_General_100_BIN2, N' ', N'') AS Name) AS n
        WHERE r.Survivorship = @Default AND @Default <> N'Longest' AND r.GroupName IS NULL AND r.Comparison NOT IN (N'Email', N'Phone')
    ),
    Named AS
    (
        SELECT
            s.AttributeId,
            COALESCE(REPLACE(s.Name, part.Name, N''), N'') AS Rest,
            COALESCE(part.IsStreet, 1) AS IsStreet,
            -- In address_city the city is the part, and in street_number the number.
            ROW_NUMBER() OVER (PARTITION BY s.AttributeId ORDER BY COALESCE(part.IsStreet, 2), LEN(part.Name) DESC, s.Name, part.Name) AS Place
        FROM Squeezed AS s
        LEFT JOIN er_internal.AddressPart AS part
            ON part.Name IN (LEFT(s.Name, LEN(part.Name)), RIGHT(s.Name, LEN(part.Name)))
            OR RIGHT(s.Name, LEN(part.Name) + 4) IN (part.Name + N'code', part.Name + N'name')
        WHERE part.Name IS NOT NULL OR s.Comparison = N'Address'
    )
    INSERT #er_AddressAttribute (AttributeId, Address, IsStreet)
    SELECT AttributeId, REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(Rest, N'address', N''), N'addr', N''), N'street', N''), N'code', N''), N'name', N''), IsStreet
    FROM Named
    WHERE Place = 1;

    WITH Member AS
    (
        SELECT AttributeId, N'address ' + Address AS Name, IsStreet
        FROM #er_AddressAttribute
        WHERE Address IN (SELECT Address FROM #er_AddressAttribute GROUP BY Address HAVING MAX(IsStreet) = 1 AND COUNT(*) > 1)
        UNION
        SELECT AttributeId, N'given ' + GroupName, 0 FROM #er_SurvivalRule WHERE GroupName <> N'none'
    )
    UPDATE r
    SET GroupId = grouped.GroupId, IsStreet = grouped.IsStreet
    FROM #er_SurvivalRule AS r
    JOIN (SELECT AttributeId, IsStreet, MIN(AttributeId) OVER (PARTITION BY Name) AS GroupId FROM Member) AS grouped
        ON grouped.AttributeId = r.AttributeId;

    -- The entity's best record stands as the choice of group 0.
    UPDATE #er_SurvivalRule SET GroupId = 0 WHERE Survivorship = N'WholeRecord';
END;
