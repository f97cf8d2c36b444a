-- Refuses the caller's #er_Statement if any row of it is not RDF, or could not be stored whole.
CREATE PROCEDURE er_internal.CheckStatements
    @Table nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Example nvarchar(4000) =
    (
        SELECT MIN(CONCAT(LEFT(Subject, 100), N' ', LEFT(Predicate, 100), N' ', LEFT(Object, 100)))
        FROM #er_Statement
        WHERE COALESCE(Subject, N'') = N'' OR COALESCE(Predicate, N'') = N'' OR Object IS NULL OR (IsLiteral = 0 AND Object = N'')
    );
    IF @Example IS NOT NULL
        EXEC er_internal.Fail 51201, N'{0} has a row that lacks its subject, predicate or object: {1}.', @Table, @Example;

    SET @Example = (SELECT MIN(Predicate) FROM #er_Statement WHERE LEN(Predicate) > 800);
    IF @Example IS NOT NULL
        EXEC er_internal.Fail 51202, N'{0} has a predicate of more than 800 characters: {1}.', @Table, @Example;

    SET @Example = (SELECT MIN(LEFT(Subject, 200)) FROM #er_Statement WHERE LEN(Language) > 4000 OR LEN(Datatype) > 4000 OR LEN(Graph) > 4000);
    IF @Example IS NOT NULL
        EXEC er_internal.Fail 51203, N'{0} has a language, datatype or graph of more than 4,000 characters, about {1}.', @Table, @Example;

    SET @Example = (SELECT MIN(LEFT(Object, 200)) FROM #er_Statement WHERE IsLiteral = 0 AND (Language <> N'' OR Datatype <> N''));
    IF @Example IS NOT NULL
        EXEC er_internal.Fail 51204, N'{0} gives a language or datatype to {1}, which is not a literal.', @Table, @Example;
END;
