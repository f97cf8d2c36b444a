-- Says in plain words which columns name the thing and which were left out, and how to change that.
CREATE PROCEDURE er_internal.ReportUses
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A graph's predicates are many, and none of them names its nodes alone.
    IF EXISTS (SELECT 1 FROM er_internal.JobNode WHERE JobId = @JobId)
        RETURN;

    DECLARE @Listed TABLE (Role nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL, Place int NOT NULL, Name nvarchar(50) COLLATE Latin1_General_100_BIN2 NOT NULL);
    DECLARE @MostListed int = 12, @Place int = 1, @Naming nvarchar(800), @LeftOut nvarchar(800), @Summary nvarchar(2000);

    -- The parts of a split date or point count through their whole.
    INSERT @Listed (Role, Place, Name)
    SELECT f.Role, ROW_NUMBER() OVER (PARTITION BY f.Role ORDER BY MIN(f.AttributeId), LEFT(p.Name, 50)), LEFT(p.Name, 50)
    FROM er_internal.PropertyProfile AS f
    JOIN er_internal.Predicate AS p ON p.PredicateId = f.PredicateId
    LEFT JOIN er_internal.PropertyUse AS u ON u.JobId = f.JobId AND u.PredicateId = f.PredicateId
    WHERE f.JobId = @JobId AND f.Coverage > 0 AND (f.Role = N'Ignore' OR u.Usage = N'Names')
        AND NOT EXISTS (SELECT 1 FROM er_internal.SplitParts(@JobId) AS part WHERE part.Place > 1 AND part.PredicateId = f.PredicateId)
    GROUP BY f.Role, LEFT(p.Name, 50);

    -- STRING_AGG would not keep the order.
    WHILE @Place <= @MostListed AND EXISTS (SELECT 1 FROM @Listed WHERE Place = @Place)
    BEGIN
        SELECT
            @Naming = CONCAT_WS(N', ', @Naming, NULLIF(MAX(IIF(Role = N'Match', Name, N'')), N'')),
            @LeftOut = CONCAT_WS(N', ', NULLIF(@LeftOut, N''), NULLIF(MAX(IIF(Role = N'Ignore', Name, N'')), N''))
        FROM @Listed
        WHERE Place = @Place;

        SET @Place += 1;
    END;

    SET @Summary = CONCAT(
        IIF(@Naming <> N'', N'The thing is named by ' + @Naming + N'.', N'No column names the thing.'),
        IIF(@LeftOut <> N'', CONCAT(N' Left out: ', @LeftOut, IIF(EXISTS (SELECT 1 FROM @Listed WHERE Place > @MostListed), N' and more.', N'.')), N''));

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    VALUES (@JobId, N'Profile', N'ColumnsUsed', N'Info', @Summary,
        N'To change that, set a column''s option Usage to Names or Describes, or its Role to Match. er.Properties gives the reasons.');

    SET @Summary += N' The options Usage and Role change that.';
    EXEC er_internal.Say @Summary;
END;
