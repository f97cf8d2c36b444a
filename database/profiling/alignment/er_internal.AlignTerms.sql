-- Aligns a job's classes and relations by what its graphs state, and by the words of their instances and objects.
CREATE PROCEDURE er_internal.AlignTerms
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT SourceId, Kind, TermId, Name INTO #er_JobTerm FROM er_internal.JobTerm WHERE JobId = @JobId;

    WITH Statement AS
    (
        SELECT s.RecordId AS Name, o.RecordId AS OtherName, IIF(v.Term = N'Disjoint', N'Exclusive', N'Same') AS Verdict
        FROM er_internal.JobSource AS js
        JOIN er_internal.VocabularyStatement AS v ON v.SourceId = js.SourceId AND v.Term IN (N'Equivalent', N'Disjoint')
        JOIN er_internal.Record AS s ON s.RecordKey = v.RecordKey
        JOIN er_internal.Record AS o ON o.RecordKey = v.ObjectKey
        WHERE js.JobId = @JobId
    ),
    Stated AS
    (
        SELECT Name, OtherName, Verdict FROM Statement
        UNION
        SELECT OtherName, Name, Verdict FROM Statement
        UNION
        SELECT Name, Name, N'Same' FROM #er_JobTerm WHERE LEFT(Name, 2) <> N'_:'
    )
    INSERT er_internal.Alignment (JobId, Kind, TermId, OtherId, Origin, Verdict, Strength)
    SELECT @JobId, a.Kind, a.TermId, b.TermId, N'Stated', MIN(s.Verdict), 1
    FROM Stated AS s
    JOIN #er_JobTerm AS a ON a.Name = s.Name
    JOIN #er_JobTerm AS b ON b.Name = s.OtherName AND b.Kind = a.Kind
    GROUP BY a.Kind, a.TermId, b.TermId;

    IF (SELECT COUNT(DISTINCT SourceId) FROM #er_JobTerm) > 1
    BEGIN
        EXEC er_internal.AlignByValues @JobId, N'Class';
        EXEC er_internal.AlignByValues @JobId, N'Relation';
    END;
END;
