-- Every option. Each folder lists its own, in a view of constants named ...Options.
-- An option takes one of its Choices, a number from Minimum to Maximum, or else any text. Setting it outdates its Stage.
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
    SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description FROM er_internal.ProfilingOptions
    UNION ALL
    SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description FROM er_internal.PublishingOptions
    UNION ALL
    SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description FROM er_internal.ScoringOptions
    UNION ALL
    SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description FROM er_internal.ColumnOptions
    UNION ALL
    SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description FROM er_internal.DecisionOptions
    UNION ALL
    SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description FROM er_internal.UsageOptions
    UNION ALL
    SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description FROM er_internal.ConstraintOptions
) AS o;
