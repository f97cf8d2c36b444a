-- The rules of Pujara and Getoor, under their numbers. A template has no default weight.
CREATE VIEW er_internal.RuleCatalog
AS
SELECT RuleNumber, Name COLLATE Latin1_General_100_BIN2 AS Name, DefaultWeight
FROM
(
    VALUES
        (1, N'Negative prior', 0.3e0),
        (2, N'Positive prior', 0.005e0),
        (3, N'Similarity', 2e0),
        (4, N'Symmetry', 1e0),
        (5, N'Transitivity', 0.3e0),
        (6, N'Sparsity', 5e0),
        (7, N'New entity prior', 0.1e0),
        (8, N'New entity penalty', 5e0),
        (9, N'Label agreement', 1e0),
        (10, N'Label disagreement', 1e0),
        (11, N'Label exclusion', 10e0),
        (12, N'Relational agreement', 6e0),
        (13, N'Relational disagreement', 0.3e0),
        (14, N'Relational exclusion', 10e0),
        (15, N'Shared category', NULL),
        (16, N'Class prior', NULL),
        (17, N'Relation carries matches', NULL),
        (18, N'Relation with a shared category', NULL)
) AS rules (RuleNumber, Name, DefaultWeight);
