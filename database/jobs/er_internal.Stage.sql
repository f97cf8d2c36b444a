-- The pipeline in order, with what each stage's row count counts.
CREATE VIEW er_internal.Stage
AS
SELECT StageNumber, Name COLLATE Latin1_General_100_BIN2 AS Name, Unit
FROM
(
    VALUES
        (1, N'Profile', N'records'),
        (2, N'Block', N'candidate pairs'),
        (3, N'Train', N'pairs learnt from'),
        (4, N'Score', N'scored pairs'),
        (5, N'Cluster', N'records with a match'),
        (6, N'Publish', N'entities')
) AS stage (StageNumber, Name, Unit);
