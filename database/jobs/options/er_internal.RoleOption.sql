-- The option Role of a property or, where that is Auto, what the options IgnoreColumns and Columns make it.
CREATE FUNCTION er_internal.RoleOption (@JobId int, @SourceId int, @Property nvarchar(800))
RETURNS TABLE
AS
RETURN
    SELECT
        CASE
            WHEN role.Value <> N'Auto' THEN role.Value
            WHEN ignored.IsListed = 1 OR used.IsListed = 0 THEN N'Ignore'
            WHEN used.IsListed = 1 THEN N'Match'
            ELSE N'Auto'
        END AS Value
    FROM er_internal.OptionValue(@JobId, N'Role', @SourceId, @Property) AS role
    CROSS APPLY er_internal.OptionValue(@JobId, N'IgnoreColumns', @SourceId, NULL) AS toIgnore
    CROSS APPLY er_internal.OptionValue(@JobId, N'Columns', @SourceId, NULL) AS toUse
    CROSS APPLY er_internal.ListedName(toIgnore.Value, @Property) AS ignored
    CROSS APPLY er_internal.ListedName(toUse.Value, @Property) AS used;
