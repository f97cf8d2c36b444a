-- Chooses the nodes that a job resolves: the instances of the option Type, or else every IRI that a graph describes.
CREATE PROCEDURE er_internal.PrepareGraphs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.JobNode WHERE JobId = @JobId;

    IF NOT EXISTS (SELECT 1 FROM er_internal.GraphJob WHERE JobId = @JobId)
        RETURN;

    INSERT er_internal.JobNode (JobId, RecordKey)
    SELECT @JobId, r.RecordKey
    FROM er_internal.JobSource AS js
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId AND s.Kind = N'Graph'
    CROSS APPLY er_internal.OptionValue(js.JobId, N'Type', js.SourceId, NULL) AS o
    JOIN er_internal.Record AS r ON r.SourceId = js.SourceId
    WHERE js.JobId = @JobId
        AND (o.Value IS NULL OR EXISTS
        (
            SELECT 1
            FROM er_internal.VocabularyStatement AS t
            JOIN er_internal.Record AS class ON class.RecordKey = t.ObjectKey
            CROSS APPLY er_internal.LocalName(class.RecordId) AS local
            WHERE t.Term = N'Type' AND t.RecordKey = r.RecordKey AND o.Value IN (class.RecordId, local.Name)
        ));
END;
