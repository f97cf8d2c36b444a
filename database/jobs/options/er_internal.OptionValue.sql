-- The value in force: the one set most narrowly, or else the default. Pass NULL for a scope that does not apply.
CREATE FUNCTION er_internal.OptionValue (@JobId int, @Name nvarchar(30), @SourceId int, @Property nvarchar(800))
RETURNS TABLE
AS
RETURN
    SELECT COALESCE(
        (
            SELECT TOP (1) o.Value
            FROM er_internal.JobOption AS o
            WHERE o.JobId = @JobId AND o.Name = @Name AND o.SourceId IN (0, @SourceId) AND o.Property IN (N'', @Property)
            ORDER BY o.Property DESC, o.SourceId DESC
        ),
        (SELECT c.DefaultValue FROM er_internal.OptionCatalog AS c WHERE c.Name = @Name)) AS Value;
