-- This folder's part of er_internal.OptionCatalog.
CREATE VIEW er_internal.ProfilingOptions
AS
SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description
FROM
(
    VALUES
        (N'Duplicates', N'Source', N'Auto', N'Auto,Yes,No', NULL, NULL, N'Profile',
            N'Whether two records of the source can be one entity.'),
        (N'Role', N'Property', N'Auto', N'Auto,Match,Ignore', NULL, NULL, N'Profile',
            N'Whether the property is compared. An ignored one still has golden values.'),
        (N'Comparison', N'Property', N'Auto', N'Auto,Name,Text,Address,Code,Exact,Number,Date,DateDayFirst,Phone,Email,Point', NULL, NULL, N'Profile',
            N'How the property''s values are cleaned and compared.'),
        (N'Meaning', N'Property', N'Auto',
            N'Auto,Other,GivenName,Surname,FullName,Generation,Sex,BirthDate,Organisation,Address,HouseNumber,Unit,Point,Product,Quantity,Variant,Identifier,DocumentDate',
            NULL, NULL, N'Profile', N'What the property''s values say, and so which of their spellings agree and which differences tell entities apart.'),
        (N'Attribute', N'Property', NULL, NULL, NULL, NULL, N'Profile',
            N'The attribute that the property is aligned to. Properties of one attribute are compared with each other.'),
        (N'Placeholders', N'Property', NULL, NULL, NULL, NULL, N'Profile',
            N'The values that mean missing, with | between them, instead of the inferred ones.'),
        (N'Type', N'Source', NULL, NULL, NULL, NULL, N'Profile',
            N'The class, by IRI or local name, whose instances are resolved. Other nodes are only context.'),
        (N'SameAs', N'Job', N'Trust', N'Trust,Ignore', NULL, NULL, N'Profile',
            N'Whether owl:sameAs and owl:differentFrom statements, and one IRI in two graphs, are taken as known.'),
        (N'Scenario', N'Job', N'Auto', N'Auto,Resolve,Extend,Merge', NULL, NULL, N'Profile',
            N'Resolve: any two records may match. Extend: the others map to the first source. Merge: sources match one to one.')
) AS o (Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description);
