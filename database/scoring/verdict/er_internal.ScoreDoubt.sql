-- Independent signs of how far a job's scores can be trusted, estimated from its sample. The places are those of er_internal.Feature.
CREATE VIEW er_internal.ScoreDoubt
AS
WITH Judged AS
(
    SELECT
        p.JobId, CAST(p.Pairs AS float) AS Pairs, p.AppliedScore AS Score,
        IIF(p.AppliedScore >= 0.5, 1, 0) AS IsLink,
        er_internal.VectorValue(p.Vector, 2) AS Words,
        er_internal.VectorValue(p.Vector, 12) AS HasSameName,
        er_internal.VectorValue(p.Vector, 16) AS WorstDifference,
        er_internal.VectorValue(p.Vector, 18) AS Agreement,
        er_internal.VectorValue(p.Vector, 24) AS IsBarred
    FROM er_internal.SamplePair AS p
)
SELECT
    JobId,
    SUM(Pairs * IsLink) AS Links,
    -- If the scores are taken at their word.
    SUM(Pairs * IsLink * (1 - Score)) AS ExpectedWrong,
    SUM(Pairs * (1 - IsLink) * IIF(Score >= 0.05, Score, 0e0)) AS ExpectedMissed,
    SUM(Pairs * IsLink * IIF(Words < 0.2, 1, 0)) AS LinksOfUnlikeNames,
    SUM(Pairs * IsLink * IIF(Agreement < 0, 1, 0)) AS LinksAgainstModel,
    SUM(Pairs * (1 - IsLink) * HasSameName * (1 - IsBarred) * IIF(WorstDifference < 0.1, 1, 0)) AS SameNamesApart
FROM Judged
GROUP BY JobId;
