-- Shows how any two records compare on each property, and why they are or are not one entity.
CREATE PROCEDURE er.Explain
    @Job nvarchar(4000),
    @LeftId nvarchar(4000),
    @RightId nvarchar(4000),
    @LeftSource nvarchar(4000) = NULL, -- By default the job's first source that has the id.
    @RightSource nvarchar(4000) = NULL -- By default the job's last source that has the id.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- SSIS and Data Factory cannot see through temp tables, so the shape is declared.
    EXEC er_internal.ExplainPair @Job, @LeftId, @RightId, @LeftSource, @RightSource
    WITH RESULT SETS
    ((
        Position int, Property nvarchar(1000), LeftValue nvarchar(4000), RightValue nvarchar(4000), Agreement nvarchar(100),
        Weight float, Score float, IsLinked bit, Outcome nvarchar(30), Reason nvarchar(2000)
    ));
END;
