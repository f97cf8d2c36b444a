-- Adds a job's rules, alignments and learnt weights, and the database's own synonyms, to the caller's #er_JobCell.
CREATE PROCEDURE er_internal.ListJobKnowledge
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_JobCell (Section, Item, Field, Value)
    SELECT N'rules', r.Item, cell.Field, cell.Value
    FROM (SELECT ROW_NUMBER() OVER (ORDER BY RuleId) AS Item, * FROM er_internal.JobRule WHERE JobId = @JobId) AS r
    CROSS APPLY
    (
        VALUES
            (N'rule', CAST(r.RuleNumber AS nvarchar(20))),
            (N'weight', er_internal.FloatAsText(r.Weight, 15)),
            (N'isLearnt', IIF(r.Origin = N'Learned', N'true', N'false')),
            (N'term', NULLIF(r.Term, N'')),
            (N'shared', NULLIF(r.Shared, N'')),
            (N'objectShared', NULLIF(r.ObjectShared, N''))
    ) AS cell (Field, Value);

    -- An alignment is stored from both ends. Few jobs have any, and finding a graph's terms is not free.
    IF EXISTS (SELECT 1 FROM er_internal.Alignment WHERE JobId = @JobId AND Origin = N'Manual')
        WITH Named AS
        (
            SELECT t.Kind, t.TermId, t.Name, s.Name AS Source, js.Position
            FROM er_internal.JobSource AS js
            JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
            JOIN er_internal.Term AS t ON t.SourceId = js.SourceId
            WHERE js.JobId = @JobId
        ),
        Aligned AS
        (
            SELECT
                ROW_NUMBER() OVER (ORDER BY l.Position, l.Name, r.Position, r.Name) AS Item,
                l.Source, l.Name AS Term, r.Source AS OtherSource, r.Name AS OtherTerm, a.Verdict
            FROM er_internal.Alignment AS a
            JOIN Named AS l ON l.Kind = a.Kind AND l.TermId = a.TermId
            JOIN Named AS r ON r.Kind = a.Kind AND r.TermId = a.OtherId
            WHERE a.JobId = @JobId AND a.Origin = N'Manual' AND (l.Position < r.Position OR l.Position = r.Position AND l.Name < r.Name)
        )
        INSERT #er_JobCell (Section, Item, Field, Value)
        SELECT N'alignments', a.Item, cell.Field, cell.Value
        FROM Aligned AS a
        CROSS APPLY
        (
            VALUES (N'source', a.Source), (N'term', a.Term), (N'otherSource', a.OtherSource), (N'otherTerm', a.OtherTerm), (N'verdict', a.Verdict)
        ) AS cell (Field, Value);

    INSERT #er_JobCell (Section, Item, Field, Value)
    SELECT N'weights', w.Item, cell.Field, cell.Value
    FROM (SELECT ROW_NUMBER() OVER (ORDER BY Feature) AS Item, Feature, Weight FROM er_internal.LearntWeight WHERE JobId = @JobId) AS w
    CROSS APPLY (VALUES (N'feature', w.Feature), (N'weight', er_internal.FloatAsText(w.Weight, 15))) AS cell (Field, Value);

    INSERT #er_JobCell (Section, Item, Field, Value)
    SELECT N'synonyms', s.Item, cell.Field, cell.Value
    FROM (SELECT ROW_NUMBER() OVER (ORDER BY Kind, Term, Means) AS Item, Kind, Term, Means FROM er_internal.UserSynonym) AS s
    CROSS APPLY (VALUES (N'kind', s.Kind), (N'term', s.Term), (N'means', s.Means)) AS cell (Field, Value);
END;
