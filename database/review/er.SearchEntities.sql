-- Finds the published entities with a record that holds every word of a text, and lists their records' values.
CREATE PROCEDURE er.SearchEntities
    @Job nvarchar(4000),
    @Text nvarchar(4000) = NULL, -- Words or parts of words, in any order, case and accents; or a record's or an entity's id.
    @EntityId bigint = NULL,     -- One entity, instead of a search.
    @Top int = 20,               -- The most entities to return.
    @MaxRecords int = 100        -- The most records to list of each, those that were found first.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- SSIS and Data Factory cannot see through temp tables, so the shape is declared.
    EXEC er_internal.ListFoundEntities @Job, @Text, @EntityId, @Top, @MaxRecords
    WITH RESULT SETS
    ((
        Rank int, EntityId bigint, Records int, Source nvarchar(128), RecordId nvarchar(800),
        Position int, Property nvarchar(1000), Value nvarchar(4000)
    ));
END;
