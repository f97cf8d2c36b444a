-- The verdict in force on two terms: a person's, then the graphs' own, then what matches showed, then what values did.
CREATE VIEW er_internal.TermAlignment
AS
WITH Ranked AS
(
    SELECT
        a.JobId, a.Kind, a.TermId, a.OtherId, a.Origin, a.Verdict, a.Strength, origin.Precedence,
        MIN(origin.Precedence) OVER (PARTITION BY a.JobId, a.Kind, a.TermId, a.OtherId) AS Foremost
    FROM er_internal.Alignment AS a
    JOIN (VALUES (N'Manual', 1), (N'Stated', 2), (N'Matches', 3), (N'Values', 4)) AS origin (Name, Precedence)
        ON origin.Name COLLATE Latin1_General_100_BIN2 = a.Origin
)
SELECT JobId, Kind, TermId, OtherId, Origin, Verdict, Strength, Precedence FROM Ranked WHERE Precedence = Foremost;
