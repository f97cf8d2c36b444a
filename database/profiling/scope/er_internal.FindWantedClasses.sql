-- Fills the caller's #er_WantedClass by the option Type. A graph with no class of that name uses the one aligned to it.
CREATE PROCEDURE er_internal.FindWantedClasses
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_TypedSource (SourceId int NOT NULL PRIMARY KEY, Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL, Type nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);

    INSERT #er_TypedSource (SourceId, Name, Type)
    SELECT s.SourceId, s.Name, o.Value
    FROM er_internal.JobSource AS js
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId AND s.Kind = N'Graph'
    CROSS APPLY er_internal.OptionValue(js.JobId, N'Type', js.SourceId, NULL) AS o
    WHERE js.JobId = @JobId AND o.Value IS NOT NULL;

    IF @@ROWCOUNT = 0
        RETURN;

    INSERT #er_WantedClass (SourceId, ClassKey)
    SELECT c.SourceId, c.TermId
    FROM #er_TypedSource AS s
    JOIN er_internal.JobTerm AS c ON c.JobId = @JobId AND c.SourceId = s.SourceId AND c.Kind = N'Class'
    WHERE s.Type IN (c.Name, c.LocalName);

    WITH Aligned AS
    (
        SELECT c.SourceId, c.RecordKey, RANK() OVER (PARTITION BY c.SourceId ORDER BY a.Precedence, a.Strength DESC) AS Place
        FROM #er_WantedClass AS w
        JOIN er_internal.TermAlignment AS a ON a.JobId = @JobId AND a.Kind = N'Class' AND a.TermId = w.ClassKey AND a.Verdict = N'Same'
        JOIN er_internal.Record AS c ON c.RecordKey = a.OtherId
        JOIN #er_TypedSource AS s ON s.SourceId = c.SourceId
        WHERE c.SourceId NOT IN (SELECT SourceId FROM #er_WantedClass)
    )
    INSERT #er_WantedClass (SourceId, ClassKey)
    SELECT DISTINCT SourceId, RecordKey FROM Aligned WHERE Place = 1;

    -- A graph that states no classes at all is taken whole, provided that another has the class.
    DECLARE @SourceId int, @Source nvarchar(128), @Type nvarchar(4000);

    SELECT TOP (1) @SourceId = s.SourceId, @Source = s.Name, @Type = s.Type
    FROM #er_TypedSource AS s
    WHERE s.SourceId NOT IN (SELECT SourceId FROM #er_WantedClass)
        AND (NOT EXISTS (SELECT 1 FROM #er_WantedClass)
            OR s.SourceId IN (SELECT SourceId FROM er_internal.JobTerm WHERE JobId = @JobId AND Kind = N'Class'))
    ORDER BY s.Name;

    IF @SourceId IS NOT NULL
    BEGIN
        DECLARE @Classes nvarchar(4000) =
        (
            SELECT COALESCE(STRING_AGG(LEFT(listed.LocalName, 100), N', '), N'none')
            FROM
            (
                SELECT DISTINCT TOP (20) LocalName
                FROM er_internal.JobTerm
                WHERE JobId = @JobId AND SourceId = @SourceId AND Kind = N'Class'
                ORDER BY LocalName
            ) AS listed
        );
        EXEC er_internal.Fail 51211, N'The graph {0} has no class named {1}, nor one aligned to it. Its classes include {2}.',
            @Source, @Type, @Classes;
    END;

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Profile', N'TypeAligned', N'Info',
        CONCAT(s.Name, N' has no class named ', LEFT(s.Type, 800), N', so ', COALESCE(c.Name, N'all of it'), N' is resolved.'),
        N'Set the option Type for that source to choose a class.'
    FROM #er_TypedSource AS s
    LEFT JOIN #er_WantedClass AS w ON w.SourceId = s.SourceId
    LEFT JOIN er_internal.JobTerm AS c ON c.JobId = @JobId AND c.Kind = N'Class' AND c.TermId = w.ClassKey
    WHERE c.Name IS NULL OR s.Type NOT IN (c.Name, c.LocalName);
END;
