-- What the Belief strategy made of each pair that reached it. Belief and Plausibility bound the chance of a link.
CREATE VIEW er.Beliefs
AS
SELECT
    j.Name AS Job, n.LeftSource, n.LeftId, n.RightSource, n.RightId,
    b.Link, b.Unlink, b.Uncertain, b.Conflict, b.Link AS Belief, b.Link + b.Uncertain AS Plausibility
FROM er_internal.Job AS j
JOIN er_internal.PairBelief AS b ON b.JobId = j.JobId
JOIN er_internal.NamedCandidate AS n ON n.JobId = b.JobId AND n.LeftKey = b.LeftKey AND n.RightKey = b.RightKey;
