-- The work of er.LoadTriples. Nothing is stored until the table has been read and checked.
CREATE PROCEDURE er_internal.LoadStatements
    @Source nvarchar(128),
    @Table nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Statement
    (
        Subject nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
        Predicate nvarchar(801) COLLATE Latin1_General_100_BIN2 NULL,
        Object nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
        IsLiteral bit NULL,
        Language nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Datatype nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Graph nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL
    );
    CREATE TABLE #er_StagedPredicate (Position int NOT NULL PRIMARY KEY, Name nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL, PredicateId int NULL);
    CREATE TABLE #er_StagedRecord
    (
        RecordKey int NOT NULL PRIMARY KEY,
        RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
        IsNew bit NOT NULL,
        ContentHash bigint NULL,
        HasSameHash bit NOT NULL
    );
    CREATE TABLE #er_StagedLiteral (RecordKey int NOT NULL, PredicateId int NOT NULL, Text nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL, TagId int NOT NULL);
    CREATE TABLE #er_StagedRelation (RecordKey int NOT NULL, PredicateId int NOT NULL, ObjectKey int NOT NULL, TagId int NOT NULL);
    CREATE TABLE #er_StagedForeignKey (Position int NOT NULL, Target nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_StagedLongIri (RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL, Iri nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_StagedTag
    (
        TagId int NOT NULL PRIMARY KEY,
        Language nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Datatype nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Graph nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL
    );

    DECLARE @SourceId int = (SELECT SourceId FROM er_internal.Source WHERE Name = @Source);

    EXEC er_internal.ReadStatements @Table;
    EXEC er_internal.CheckStatements @Table;
    EXEC er_internal.StageNodes @SourceId, @Table;
    EXEC er_internal.StageStatements @SourceId;
    EXEC er_internal.StagePathValues @SourceId;
    EXEC er_internal.HashNodes @SourceId;
    EXEC er_internal.StoreSource @Source, N'Graph', NULL, NULL, @SourceId OUTPUT;
END;
