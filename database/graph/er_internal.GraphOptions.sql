-- Shaped like er_internal.MatchingOptions.
CREATE VIEW er_internal.GraphOptions
AS
SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description
FROM
(
    VALUES
        (N'Type', N'Source', NULL, NULL, NULL, NULL, N'Profile',
            N'The class, by IRI or local name, whose instances are resolved. Other nodes are only context.'),
        (N'SameAs', N'Job', N'Trust', N'Trust,Ignore', NULL, NULL, N'Profile',
            N'Whether owl:sameAs and owl:differentFrom statements, and one IRI in two graphs, are taken as known.'),
        (N'Scenario', N'Job', N'Auto', N'Auto,Resolve,Extend,Merge', NULL, NULL, N'Profile',
            N'Resolve: any two records may match. Extend: the others map to the first source. Merge: sources match one to one.'),
        (N'ScoreMethod', N'Job', N'Auto', N'Auto,FellegiSunter,Context,Neighborhood', NULL, NULL, N'Score',
            N'How pairs are scored. Auto is Context for linking with a graph, and otherwise FellegiSunter.'),
        (N'Depth', N'Job', N'4', NULL, 1e0, 8e0, N'Score',
            N'The most predicates in a path of a record''s context. 1 is its own values alone.'),
        (N'PruneContext', N'Job', N'Yes', N'Yes,No', NULL, NULL, N'Score',
            N'Whether Neighborhood stops comparing a pair once the rest of its paths are unlikely to make it a link.'),
        (N'FilterByHistory', N'Job', N'No', N'Yes,No', NULL, NULL, N'Score',
            N'Whether Neighborhood stops comparing records that resemble different records.'),
        (N'CombineProperties', N'Job', N'No', N'Yes,No', NULL, NULL, N'Score',
            N'Whether Neighborhood also compares weak properties joined in twos.'),
        (N'Collective', N'Job', N'Auto', N'Auto,Yes,No', NULL, NULL, N'Score',
            N'Whether collective inference follows scoring. Auto is Yes for a job with a graph whose ScoreMethod is Auto.')
) AS o (Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description);
