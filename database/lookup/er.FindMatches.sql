-- Finds the published entities that one record most likely belongs to, by the job's trained model. It stores nothing.
CREATE PROCEDURE er.FindMatches
    @Job nvarchar(4000),
    @Record nvarchar(max), -- A JSON object with some or all of a source's properties, of up to 1,000,000 characters.
    @Top int = 5, -- The most entities to return.
    @Source nvarchar(4000) = NULL -- The source that the record would be added to, in a job with several.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- SSIS and Data Factory cannot see through temp tables, so the shape is declared.
    EXEC er_internal.MatchProbes @Job, @Source, @Top, @IsTable = 0, @Record = @Record
    WITH RESULT SETS
    ((
        Rank int, EntityId bigint, Score float, IsMatch bit, Source nvarchar(128), RecordId nvarchar(800)
    ));
END;
