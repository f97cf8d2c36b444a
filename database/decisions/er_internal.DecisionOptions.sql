-- This folder's part of er_internal.OptionCatalog.
CREATE VIEW er_internal.DecisionOptions
AS
SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description
FROM
(
    VALUES
        (N'Ids', N'Source', N'Auto', N'Auto,Keys,RowNumbers', NULL, NULL, N'Cluster',
            N'What a decision holds on to. Keys: the id. RowNumbers: the exact values. Auto: the id, unless rows seem to have changed ids.')
) AS o (Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description);
