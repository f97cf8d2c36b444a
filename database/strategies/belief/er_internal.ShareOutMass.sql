-- Fills the caller's #er_Mass from its #er_KeyVerdict. Each key has an equal share, which is uncertain if either record lacks
-- the key. Kim gives the rest to link or unlink as each key agrees; the rule Score splits it by the pair's score.
CREATE PROCEDURE er_internal.ShareOutMass
    @JobId int,
    @Rule nvarchar(10),
    @Keys int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_Mass (LeftKey, RightKey, Link, Unlink, Conflict)
    SELECT p.LeftKey, p.RightKey, share.ForLink / @Keys, (v.Compared - share.ForLink) / @Keys, 0
    FROM er_internal.KeptPair AS p
    JOIN (SELECT LeftKey, RightKey, COUNT(*) AS Compared, SUM(Agrees) AS Agreeing FROM #er_KeyVerdict GROUP BY LeftKey, RightKey) AS v
        ON v.LeftKey = p.LeftKey AND v.RightKey = p.RightKey
    CROSS APPLY (SELECT CASE WHEN @Rule = N'Score' THEN p.Score * v.Compared ELSE v.Agreeing END AS ForLink) AS share
    WHERE p.JobId = @JobId;
END;
