-- Sets Role to Ignore for a column, whatever its name, into which published entity ids have been written back.
-- As evidence it would only repeat the last result, mistakes and all.
CREATE PROCEDURE er_internal.IgnoreEntityIdColumns
    @Job nvarchar(128),
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @SampleSize int = 500, @LeastValues int = 20, @LeastShare float = 0.9;
    DECLARE @Columns TABLE (Place int NOT NULL PRIMARY KEY, Source nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL, Name nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL);

    IF NOT EXISTS
    (
        SELECT 1
        FROM er_internal.JobSource AS js
        JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
        WHERE js.JobId = @JobId AND js.SourceVersion < s.Version
    )
        RETURN;

    -- Only values that arrived after the job learnt count: a customer number that entity ids happen to follow was there before.
    WITH Changed AS
    (
        SELECT TOP (@SampleSize) m.SourceId, m.RecordKey, CAST(m.EntityId AS nvarchar(20)) COLLATE Latin1_General_100_BIN2 AS EntityId
        FROM er_internal.EntityMember AS m
        JOIN er_internal.Record AS r ON r.RecordKey = m.RecordKey AND r.Version > m.Version
        WHERE m.JobId = @JobId
        ORDER BY m.RecordKey
    ),
    Echo AS
    (
        SELECT t.PredicateId
        FROM Changed AS c
        JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = c.SourceId
        JOIN er_internal.Triple AS t ON t.SourceId = c.SourceId AND t.RecordKey = c.RecordKey AND t.ValueId > js.ProfiledValueId
        JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
        GROUP BY t.PredicateId
        HAVING COUNT(*) >= @LeastValues AND AVG(IIF(v.Text = c.EntityId, 1e0, 0e0)) >= @LeastShare
    )
    INSERT @Columns (Place, Source, Name)
    SELECT ROW_NUMBER() OVER (ORDER BY p.PredicateId), s.Name, p.Name
    FROM Echo AS e
    JOIN er_internal.Predicate AS p ON p.PredicateId = e.PredicateId
    JOIN er_internal.Source AS s ON s.SourceId = p.SourceId
    CROSS APPLY er_internal.RoleOption(@JobId, p.SourceId, p.Name) AS role
    WHERE role.Value = N'Auto'
        AND NOT EXISTS (SELECT 1 FROM er_internal.PropertyProfile AS f WHERE f.JobId = @JobId AND f.PredicateId = p.PredicateId AND f.Role = N'Ignore' AND f.Coverage > 0);

    DECLARE @Place int = @@ROWCOUNT, @Source nvarchar(128), @Name nvarchar(800), @Message nvarchar(2000);

    WHILE @Place > 0
    BEGIN
        SELECT @Source = Source, @Name = Name FROM @Columns WHERE Place = @Place;
        EXEC er.SetOption @Job, N'Role', N'Ignore', @Source, @Name;

        SET @Message = CONCAT(@Name, N' of ', @Source, N' holds this job''s own entity ids, so its option Role is now Ignore.');
        EXEC er_internal.Say @Message;
        SET @Place -= 1;
    END;
END;
