-- er.FindMatches for every row of a table or view at once. The rows are not compared with each other, and nothing is stored.
CREATE PROCEDURE er.FindTableMatches
    @Job nvarchar(4000),
    @Table nvarchar(4000), -- With some or all of a source's columns. Other columns are left out.
    @IdColumn nvarchar(4000) = NULL, -- One column, or several with commas between. By default the primary key.
    @Top int = 5, -- The most entities to return for each row.
    @Source nvarchar(4000) = NULL -- The source that the rows would be added to, in a job with several.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- SSIS and Data Factory cannot see through temp tables, so the shape is declared.
    EXEC er_internal.MatchProbes @Job, @Source, @Top, @IsTable = 1, @Table = @Table, @IdColumn = @IdColumn
    WITH RESULT SETS
    ((
        InputId nvarchar(800), Rank int, EntityId bigint, Score float, IsMatch bit, Source nvarchar(128), RecordId nvarchar(800)
    ));
END;
