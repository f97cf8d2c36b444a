-- Checks that a source of the job (any, for @SourceId 0) has the property, and gives it the source's own spelling.
CREATE PROCEDURE er_internal.RequireProperty
    @JobId int,
    @SourceId int,
    @Property nvarchar(4000) OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Found nvarchar(800) =
    (
        SELECT TOP (1) p.Name
        FROM er_internal.JobSource AS js
        JOIN er_internal.Predicate AS p ON p.SourceId = js.SourceId
        WHERE js.JobId = @JobId AND @SourceId IN (0, js.SourceId) AND LOWER(p.Name) = LOWER(@Property)
        ORDER BY CASE WHEN p.Name = @Property THEN 0 ELSE 1 END, p.Name
    );
    IF @Found IS NULL
        EXEC er_internal.Fail 51005, N'The job''s sources have no property named {0}.', @Property;

    SET @Property = @Found;
END;
