CREATE VIEW er_internal.HelpTopic
AS
SELECT
    CASE Kind WHEN N'Version' THEN 1 WHEN N'Procedure' THEN 2 WHEN N'View' THEN 3 WHEN N'Function' THEN 4 ELSE 5 END AS Section,
    Position,
    CAST(Kind AS nvarchar(20)) AS Kind,
    CAST(Name AS nvarchar(140)) AS Name,
    CAST(Parameter AS nvarchar(128)) AS Parameter,
    CAST(Type AS nvarchar(400)) AS Type,
    CAST(DefaultValue AS nvarchar(400)) AS DefaultValue,
    CAST(Description AS nvarchar(2000)) AS Description
FROM
(
    SELECT N'Version', N'ER', 0, NULL, NULL, NULL, Version FROM er_internal.Product
    UNION ALL
    SELECT Kind, Name, 0, NULL, NULL, NULL, Summary FROM er_internal.PublicModule
    UNION ALL
    SELECT Kind, Name, Position, Parameter, Type, DefaultValue, Description FROM er_internal.PublicParameter
    UNION ALL
    SELECT
        N'Option', Name, 0, NULL,
        CASE WHEN Minimum IS NULL THEN COALESCE(Choices, N'text') ELSE Range COLLATE Latin1_General_100_BIN2 END,
        DefaultValue,
        CONCAT(Description, N' Scope: ', LOWER(Scope), N'.')
    FROM er_internal.OptionCatalog
    CROSS APPLY (SELECT CONCAT(er_internal.FloatAsText(Minimum, 15), N' to ', er_internal.FloatAsText(Maximum, 15)) AS Range) AS allowed
) AS topic (Kind, Name, Position, Parameter, Type, DefaultValue, Description);
