-- This folder's part of er_internal.OptionCatalog.
CREATE VIEW er_internal.ScoringOptions
AS
SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description
FROM
(
    VALUES
        (N'Threshold', N'Job', N'0.5', NULL, 0e0, 1e0, N'Cluster',
            N'The score from which a pair is a link.'),
        (N'Weight', N'Property', N'1', NULL, 0e0, 10e0, N'Score',
            N'Multiplies the evidence of the property: 0 for none, 2 for double.'),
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
