-- This folder's part of er_internal.OptionCatalog.
CREATE VIEW er_internal.ConstraintOptions
AS
SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description
FROM
(
    VALUES
        (N'Constraint', N'Property', N'None', N'None,MustAgree,Identifies,Partition', NULL, NULL, N'Profile',
            N'MustAgree: different values never share an entity. Identifies: equal values always do. Partition: only equal values are compared.')
) AS o (Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description);
