-- A text's hash under its property's constraint; no row if there is none, and NULL for a placeholder or an empty text.
-- The hashes are short enough to add up: that of several values, or of several rules, is their sum, and that of none is 0.
CREATE FUNCTION er_internal.ConstraintHash (@JobId int, @PredicateId int, @Text nvarchar(4000))
RETURNS TABLE
AS
RETURN
    SELECT
        c.RuleId, c.Kind,
        er_internal.SlotHash(
            c.RuleId,
            CASE
                -- Keys of tenants are not prose: A-1 is not A1, and neither 0 nor the commonest one is a placeholder.
                WHEN c.Kind = N'Partition' THEN NULLIF(LOWER(TRIM(@Text)) COLLATE Latin1_General_100_BIN2, N'')
                WHEN h.Text IS NULL THEN er_internal.CleanValue(@Text, c.Comparison) COLLATE Latin1_General_100_BIN2
            END) / 256 AS ValueHash
    FROM er_internal.ConstrainedProperty AS c
    JOIN er_internal.PropertyProfile AS p ON p.JobId = c.JobId AND p.PredicateId = c.PredicateId
    LEFT JOIN er_internal.Placeholder AS h
        ON h.JobId = c.JobId AND h.PredicateId = c.PredicateId AND h.Text = er_internal.CleanValue(@Text, p.Comparison)
    WHERE c.JobId = @JobId AND c.PredicateId = @PredicateId;
