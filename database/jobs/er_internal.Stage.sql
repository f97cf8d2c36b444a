-- The pipeline in order, with the procedure that runs each stage when nobody says how, and what its row count counts.
-- Each takes (@JobId, @Rows OUTPUT).
CREATE VIEW er_internal.Stage
AS
SELECT StageNumber, Name COLLATE Latin1_General_100_BIN2 AS Name, DefaultProcedure, Unit
FROM
(
    VALUES
        (1, N'Profile', N'er_internal.ProfileJob', N'records'),
        (2, N'Block', N'er_internal.BlockJob', N'candidate pairs'),
        (3, N'Train', N'er_internal.TrainJob', N'pairs learnt from'),
        (4, N'Score', N'er_internal.ScoreJob', N'scored pairs'),
        (5, N'Cluster', N'er_internal.ClusterJob', N'records with a match'),
        (6, N'Publish', N'er_internal.PublishJob', N'entities')
) AS stage (StageNumber, Name, DefaultProcedure, Unit);
