-- Gives each row of the caller's #er_Property the meaning of the longest term that its name ends in.
CREATE PROCEDURE er_internal.ReadColumnHints
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH Named AS
    (
        SELECT PredicateId, er_internal.ColumnWords(Name) COLLATE Latin1_General_100_BIN2 AS Words FROM #er_Property
    ),
    Hinted AS
    (
        SELECT n.PredicateId, t.Means, ROW_NUMBER() OVER (PARTITION BY n.PredicateId ORDER BY LEN(t.Term) DESC, t.Means) AS Place
        FROM Named AS n
        JOIN #er_Term AS t
            ON t.Kind = N'Column' AND (RIGHT(N' ' + n.Words, LEN(t.Term) + 1) = N' ' + t.Term OR n.Words = REPLACE(t.Term, N' ', N''))
    )
    UPDATE p SET Hint = h.Means FROM #er_Property AS p JOIN Hinted AS h ON h.PredicateId = p.PredicateId AND h.Place = 1;
END;
