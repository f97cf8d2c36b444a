-- A value of a column that is set aside, packed so that it can be compared for equality. No row for any other column.
CREATE FUNCTION er_internal.AsideField (@JobId int, @PredicateId int, @Text nvarchar(1000))
RETURNS TABLE
AS
RETURN
SELECT er_internal.PackField(u.AsideSlot, LEFT(er_internal.CleanValue(@Text, N'Exact'), 100), 1, 1, N'', 1) AS Field
FROM er_internal.PropertyUse AS u
WHERE u.JobId = @JobId AND u.PredicateId = @PredicateId AND u.AsideSlot IS NOT NULL;
