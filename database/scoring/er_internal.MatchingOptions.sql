-- An option takes one of its Choices, a number from Minimum to Maximum, or else any text. Setting it outdates its Stage.
CREATE VIEW er_internal.MatchingOptions
AS
SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description
FROM
(
    VALUES
        (N'Threshold', N'Job', N'0.5', NULL, 0e0, 1e0, N'Cluster',
            N'The score from which a pair is a link.'),
        (N'Duplicates', N'Source', N'Auto', N'Auto,Yes,No', NULL, NULL, N'Profile',
            N'Whether two records of the source can be one entity.'),
        (N'Role', N'Property', N'Auto', N'Auto,Match,Ignore', NULL, NULL, N'Profile',
            N'Whether the property is compared. An ignored one still has golden values.'),
        (N'Comparison', N'Property', N'Auto', N'Auto,Name,Text,Address,Code,Exact,Number,Date,DateDayFirst,Phone,Email', NULL, NULL, N'Profile',
            N'How the property''s values are cleaned and compared.'),
        (N'Attribute', N'Property', NULL, NULL, NULL, NULL, N'Profile',
            N'The attribute that the property is aligned to. Properties of one attribute are compared with each other.'),
        (N'Placeholders', N'Property', NULL, NULL, NULL, NULL, N'Profile',
            N'The values that mean missing, with | between them, instead of the inferred ones.'),
        (N'Weight', N'Property', N'1', NULL, 0e0, 10e0, N'Score',
            N'Multiplies the evidence of the property: 0 for none, 2 for double.')
) AS o (Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description);
