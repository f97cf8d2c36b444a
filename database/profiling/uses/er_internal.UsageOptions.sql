-- This folder's part of er_internal.OptionCatalog.
CREATE VIEW er_internal.UsageOptions
AS
SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description
FROM
(
    VALUES
        (N'Usage', N'Property', N'Auto', N'Auto,Names,Identifies,Prose,Describes', CAST(NULL AS float), CAST(NULL AS float), N'Profile',
            N'Whether the property names the thing, helps to identify it, is prose about it, or only describes the row.'),
        (N'Reference', N'Source', N'Auto', N'Auto,Yes,No', NULL, NULL, N'Profile',
            N'Whether the source is a master list: its rows never merge, and each row of another source takes its best partner in it.')
) AS o (Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description);
