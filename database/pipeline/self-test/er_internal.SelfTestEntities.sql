-- Compares what a job published with the people whom the built-in records describe.
CREATE PROCEDURE er_internal.SelfTestEntities
    @Job nvarchar(128),
    @Result nvarchar(10) OUTPUT,
    @Detail nvarchar(4000) OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Records int, @Missing int, @People int, @Entities int, @Parts int;

    -- The entities are the people exactly when cutting the one by the other makes no more parts than either has.
    SELECT
        @Records = COUNT(*),
        @Missing = SUM(IIF(e.EntityId IS NULL, 1, 0)),
        @People = COUNT(DISTINCT r.Person),
        @Entities = COUNT(DISTINCT COALESCE(e.EntityId, 0)),
        @Parts = COUNT(DISTINCT CONCAT(r.Person, N' ', e.EntityId))
    FROM er_internal.SelfTestRecord AS r
    LEFT JOIN er.Entities AS e ON e.Job = @Job AND e.RecordId = r.RecordId;

    IF @Missing = 0 AND @Parts = @People AND @Parts = @Entities
        SELECT @Result = N'Passed', @Detail = CONCAT(@Records, N' records, ', @People, N' entities');
    ELSE
        SELECT @Result = N'Failed', @Detail = CONCAT(
            N'Of ', @Records, N' records of ', @People, N' people, ', @Missing, N' were not published; there were ',
            @Parts - @People, N' missed and ', @Parts - @Entities, N' wrong merges.');
END;
