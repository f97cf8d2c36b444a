-- What it takes to call each kind of column idle: agreement under Bar, after so many pairs have been imagined that agree as expected.
-- A guarded kind may be what tells lookalikes apart, so more is needed, as er_internal.FindIdleProperties says.
CREATE VIEW er_internal.IdlePrior
AS
SELECT Kind COLLATE Latin1_General_100_BIN2 AS Kind, Bar, Pairs, Expected, IsGuarded
FROM
(
    VALUES
        (N'Bookkeeping', 0.7e0, 2, 0, 0), -- Named like a year, an amount, a status or a clerk.
        (N'Listed', 0.7e0, 10, 1, 0),     -- A number, a date, or one of a few values.
        (N'Plain', 0.25e0, 2, 1, 0),      -- A code or a text of which nothing is known, or a listed value between two sources.
        (N'Measure', 0.1e0, 2, 1, 0),     -- A number between two sources, such as a price. It is near more often than equal.
        (N'Detail', 0.25e0, 2, 1, 1),     -- An e-mail address, a phone, a town, a second name.
        (N'Seat', 0.25e0, 2, 1, 1),       -- An address or a firm, which many things can share.
        (N'Telling', 0.25e0, 2, 1, 1)     -- A birth date, a unit, a size, a register's number.
) AS p (Kind, Bar, Pairs, Expected, IsGuarded);
