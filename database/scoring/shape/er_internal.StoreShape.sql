-- Gives the sources the shape that the caller's #er_Repeats shows, and says so.
CREATE PROCEDURE er_internal.StoreShape
    @JobId int,
    @ByNames int,
    @FoundDuplicates bit OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Fewest int = 3, @Several int = IIF(@ByNames = 1, 8, 3), @FewestAnswered int = 4;
    DECLARE @ShareOfMatches float = 0.02, @ShareOfClaims float = 0.005, @AmpleOfMatches float = 0.15, @AmpleOfClaims float = 0.05;
    DECLARE @With nvarchar(4000), @Without nvarchar(4000), @Followers nvarchar(4000);

    -- Shape is 0 for one row a thing, 1 for duplicates, and 2 for a follower.
    CREATE TABLE #er_Shape (SourceId int NOT NULL PRIMARY KEY, IsNew int NOT NULL, IsRepeating int NOT NULL, HasNamesakes int NOT NULL, Shape int NOT NULL);

    -- A list of such names has a few close repeats by chance, in step with its length.
    INSERT #er_Shape (SourceId, IsNew, IsRepeating, HasNamesakes, Shape)
    SELECT
        js.SourceId, IIF(js.HasDuplicates IS NULL, 1, 0),
        IIF(r.Answered >= @FewestAnswered
            OR (r.Repeats >= @Several AND (r.Repeats >= needed.Repeats OR r.Repeats >= @AmpleOfMatches * r.Matches))
            OR (r.Repeats >= @Fewest AND r.Repeats >= @AmpleOfClaims * r.Claims), 1, 0),
        IIF(r.Namesakes >= @Fewest AND r.Namesakes >= needed.Repeats, 1, 0), 0
    FROM er_internal.JobSource AS js
    LEFT JOIN #er_Repeats AS r ON r.SourceId = js.SourceId
    CROSS APPLY (SELECT @ShareOfMatches * r.Matches + @ByNames * @ShareOfClaims * r.Claims AS Repeats) AS needed
    WHERE js.JobId = @JobId AND COALESCE(js.HasDuplicates, 0) = 0;

    -- Names are safer looked up in a list than compared with each other. The list is the source that repeats least,
    -- unless even that one has rows of the very same name. Once the candidates are settled, a list is the only choice.
    DECLARE @ListId int =
    (
        SELECT TOP (1) h.SourceId
        FROM #er_Shape AS h
        LEFT JOIN #er_Repeats AS r ON r.SourceId = h.SourceId
        WHERE h.IsNew = 0 OR (@ByNames = 1 AND h.HasNamesakes = 0)
        ORDER BY h.IsRepeating, r.Answered, r.Repeats, h.SourceId
    );

    UPDATE h
    SET Shape =
        CASE
            WHEN h.IsNew = 1 AND (@ByNames = 0 OR @ListId IS NULL) THEN 1
            WHEN free.SourceId IS NOT NULL THEN 2
            ELSE 0
        END
    FROM #er_Shape AS h
    LEFT JOIN er_internal.OpenShape AS free ON free.JobId = @JobId AND free.SourceId = h.SourceId
    WHERE h.IsRepeating = 1 AND h.SourceId <> COALESCE(@ListId, 0);

    SELECT @With = STRING_AGG(CAST(SourceId AS nvarchar(10)), N',') FROM #er_Shape WHERE Shape = 1;
    SELECT @Without = STRING_AGG(CAST(SourceId AS nvarchar(10)), N',') FROM #er_Shape WHERE Shape <> 1 AND IsNew = 1;
    SELECT @Followers = STRING_AGG(CAST(SourceId AS nvarchar(10)), N',') FROM #er_Shape WHERE Shape = 2;

    EXEC er_internal.SetDuplicates @JobId, @With, @Without;
    IF @Followers IS NOT NULL
        EXEC er_internal.SetFollowers @JobId, @Followers;

    SET @FoundDuplicates = IIF(@With IS NULL, 0, 1);

    EXEC er_internal.ClearFindings @JobId, @FindingId = N'ManyToOne';

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, IIF(h.Shape = 2, N'Score', N'Train'), IIF(h.Shape = 2, N'ManyToOne', N'DuplicatesInferred'), N'Info',
        CASE h.Shape
            WHEN 0 THEN s.Name + N' is taken to have no duplicates, apart from exact copies.'
            WHEN 1 THEN s.Name + N' has duplicates, so its records are compared with each other too.'
            ELSE CONCAT(N'Each row of ', s.Name, N' takes its best partner, which other rows may share.')
        END,
        CONCAT(N'Of ', COALESCE(r.Matches, 0), N' sampled rows with a close partner, ', COALESCE(r.Repeats, 0), N' share it with another',
            IIF(r.Answered > 0, CONCAT(N', and answers show ', r.Answered, N' that do'), N''), N'. The options Duplicates and Reference override this.')
    FROM #er_Shape AS h
    JOIN er_internal.Source AS s ON s.SourceId = h.SourceId
    LEFT JOIN #er_Repeats AS r ON r.SourceId = h.SourceId
    WHERE h.IsNew = 1 OR h.Shape = 2;
END;
