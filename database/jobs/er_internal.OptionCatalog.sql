-- Every option. Each part of the product lists its own.
CREATE VIEW er_internal.OptionCatalog
AS
SELECT
    o.Name COLLATE Latin1_General_100_BIN2 AS Name,
    o.Scope COLLATE Latin1_General_100_BIN2 AS Scope,
    o.DefaultValue COLLATE Latin1_General_100_BIN2 AS DefaultValue,
    o.Choices COLLATE Latin1_General_100_BIN2 AS Choices,
    o.Minimum,
    o.Maximum,
    o.Stage COLLATE Latin1_General_100_BIN2 AS Stage,
    o.Description COLLATE Latin1_General_100_BIN2 AS Description
FROM
(
    SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description FROM er_internal.MatchingOptions
    UNION ALL
    SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description FROM er_internal.PublishingOptions
    UNION ALL
    SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description FROM er_internal.GraphOptions
) AS o;
