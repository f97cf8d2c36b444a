-- Derives all that er.LinkMentions reads from a source's graph and sentences. The caller holds er_internal.LockMentionIndex.
CREATE PROCEDURE er_internal.BuildMentionIndex
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_EntityName (RecordKey int NOT NULL, Preference int NOT NULL, Name nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_NamePhrase (PhraseHash bigint NOT NULL, RecordKey int NOT NULL, IsWholeName int NOT NULL);
    CREATE TABLE #er_EntityFrequency (RecordKey int NOT NULL PRIMARY KEY, Frequency int NOT NULL);

    DECLARE @Version int = (SELECT Version FROM er_internal.Source WHERE SourceId = @SourceId);

    EXEC er_internal.DeleteMentionIndex @SourceId;

    DELETE m
    FROM er_internal.MentionSentence AS m
    WHERE m.SourceId = @SourceId
        AND (NOT EXISTS (SELECT 1 FROM er_internal.Record AS r WHERE r.RecordKey = m.SubjectKey)
            OR (m.ObjectKey IS NOT NULL AND NOT EXISTS (SELECT 1 FROM er_internal.Record AS r WHERE r.RecordKey = m.ObjectKey)));

    EXEC er_internal.CollectEntityNames @SourceId;
    EXEC er_internal.IndexEntityNames @SourceId;
    EXEC er_internal.CountMentionedRelations @SourceId;
    EXEC er_internal.CountMentionWords @SourceId;
    EXEC er_internal.IndexMentionCandidates @SourceId;

    INSERT er_internal.MentionIndex (SourceId, SourceVersion, Entities, Frequency, Vocabulary, Words)
    SELECT @SourceId, @Version, entities.Number, COALESCE(entities.Frequency, 0), words.Number, COALESCE(words.Occurrences, 0)
    FROM (SELECT COUNT_BIG(*) AS Number, SUM(CAST(Frequency AS bigint)) AS Frequency FROM #er_EntityFrequency) AS entities
    CROSS JOIN
    (
        SELECT COUNT_BIG(*) AS Number, SUM(Occurrences) AS Occurrences
        FROM er_internal.MentionWord
        WHERE SourceId = @SourceId AND Occurrences > 0
    ) AS words;
END;
