-- Fills the caller's #er_StagedRecord with the nodes of its #er_Statement. Over-long IRIs move to its #er_StagedLongIri.
CREATE PROCEDURE er_internal.StageNodes
    @SourceId int,
    @Table nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_StagedId (RecordId nvarchar(801) COLLATE Latin1_General_100_BIN2 NULL, ContentHash bigint NULL);

    INSERT #er_StagedLongIri (RecordId, Iri)
    SELECT CONCAT(LEFT(long.Iri, 750), N'~', LEN(long.Iri), N'~', er_internal.Hash(RIGHT(long.Iri, 4000))), long.Iri
    FROM
    (
        SELECT Subject AS Iri FROM #er_Statement WHERE LEN(Subject) > 800
        UNION
        SELECT Object FROM #er_Statement WHERE IsLiteral = 0 AND LEN(Object) > 800
    ) AS long;

    IF @@ROWCOUNT > 0
    BEGIN
        DECLARE @Clash nvarchar(800) = (SELECT TOP (1) RecordId FROM #er_StagedLongIri GROUP BY RecordId HAVING COUNT(*) > 1 ORDER BY RecordId);
        IF @Clash IS NOT NULL
            EXEC er_internal.Fail 51205, N'{0} has IRIs of one length that share their first 750 and last 4,000 characters: {1}.',
                @Table, @Clash;

        UPDATE s SET Subject = l.RecordId FROM #er_Statement AS s JOIN #er_StagedLongIri AS l ON l.Iri = s.Subject;
        UPDATE s SET Object = l.RecordId FROM #er_Statement AS s JOIN #er_StagedLongIri AS l ON l.Iri = s.Object WHERE s.IsLiteral = 0;
    END;

    INSERT #er_StagedId (RecordId)
    SELECT Subject FROM #er_Statement
    UNION
    SELECT Object FROM #er_Statement WHERE IsLiteral = 0;

    EXEC er_internal.StageRecords @SourceId;
END;
