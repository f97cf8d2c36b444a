-- This folder's part of er_internal.OptionCatalog.
CREATE VIEW er_internal.ColumnOptions
AS
SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description
FROM
(
    VALUES
        (N'Columns', N'Source', CAST(NULL AS nvarchar(10)), CAST(NULL AS nvarchar(10)), NULL, NULL, N'Profile',
            N'The only columns to compare, with commas between. The others still have golden values.'),
        (N'IgnoreColumns', N'Source', NULL, NULL, NULL, NULL, N'Profile',
            N'Columns not to compare, with commas between.')
) AS o (Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description);
