-- Notes what each decided record that has no SeenVersion holds now. The caller holds the lock on the job's decisions.
CREATE PROCEDURE er_internal.NoteDecidedValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.DecidedValue
    WHERE JobId = @JobId AND DecidedKey IN (SELECT DecidedKey FROM er_internal.DecidedRecord WHERE JobId = @JobId AND SeenVersion IS NULL);

    WITH Unseen AS
    (
        SELECT d.DecidedKey, r.SourceId, r.RecordKey
        FROM er_internal.DecidedRecord AS d
        JOIN er_internal.Source AS s ON s.SourceId = d.SourceId AND s.Kind = N'Table'
        JOIN er_internal.Record AS r ON r.SourceId = d.SourceId AND r.RecordId = d.RecordId
        WHERE d.JobId = @JobId AND d.SeenVersion IS NULL
    ),
    Held AS
    (
        SELECT u.DecidedKey, t.PredicateId, LEFT(v.Text, 4000) AS Text
        FROM Unseen AS u
        JOIN er_internal.Triple AS t ON t.SourceId = u.SourceId AND t.RecordKey = u.RecordKey AND t.TagId >= 0
        JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
    )
    INSERT er_internal.DecidedValue (JobId, DecidedKey, Property, Hash, Sketch)
    SELECT @JobId, u.DecidedKey, p.Name, sketch.Hash, sketch.Sketch
    FROM Unseen AS u
    JOIN er_internal.Predicate AS p ON p.SourceId = u.SourceId AND LEN(p.Name) <= 128
    LEFT JOIN Held AS h ON h.DecidedKey = u.DecidedKey AND h.PredicateId = p.PredicateId
    CROSS APPLY er_internal.ValueSketch(h.Text) AS sketch;

    UPDATE d
    SET SeenVersion = s.Version
    FROM er_internal.DecidedRecord AS d
    JOIN er_internal.Source AS s ON s.SourceId = d.SourceId
    WHERE d.JobId = @JobId AND d.SeenVersion IS NULL;
END;
