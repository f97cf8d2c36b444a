-- The sources that a job's context comes from: its own, and those within three foreign keys of them in either direction.
CREATE FUNCTION er_internal.ContextSource (@JobId int)
RETURNS TABLE
AS
RETURN
    WITH Step AS
    (
        SELECT SourceId, TargetSourceId AS NextId FROM er_internal.ForeignKeyTarget
        UNION
        SELECT TargetSourceId, SourceId FROM er_internal.ForeignKeyTarget
        UNION
        SELECT SourceId, SourceId FROM er_internal.Source
    )
    SELECT DISTINCT third.NextId AS SourceId
    FROM er_internal.JobSource AS js
    JOIN Step AS first ON first.SourceId = js.SourceId
    JOIN Step AS second ON second.SourceId = first.NextId
    JOIN Step AS third ON third.SourceId = second.NextId
    WHERE js.JobId = @JobId;
