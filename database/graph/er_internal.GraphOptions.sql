-- Shaped like er_internal.MatchingOptions.
CREATE VIEW er_internal.GraphOptions
AS
SELECT Name, Scope, DefaultValue, Choices, CAST(Minimum AS float) AS Minimum, CAST(Maximum AS float) AS Maximum, Stage, Description
FROM
(
    VALUES
        (N'Type', N'Source', CAST(NULL AS nvarchar(20)), NULL, NULL, NULL, N'Profile',
            N'The class, by IRI or local name, whose instances are resolved. Other nodes are only context.'),
        (N'SameAs', N'Job', N'Trust', N'Trust,Ignore', NULL, NULL, N'Score',
            N'Whether owl:sameAs statements, and one IRI in two graphs, are known matches.')
) AS o (Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description);
