-- Stores the entities of the caller's #er_EntityName and the phrases of their names, and fills its #er_NamePhrase.
CREATE PROCEDURE er_internal.IndexEntityNames
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @LongestPart int = 8;

    INSERT er_internal.MentionEntity (SourceId, RecordKey, Iri, Label)
    SELECT @SourceId, named.RecordKey, LEFT(n.Name, 4000), named.Name
    FROM (SELECT RecordKey, Name, ROW_NUMBER() OVER (PARTITION BY RecordKey ORDER BY Preference, Name) AS Place FROM #er_EntityName) AS named
    JOIN er_internal.Node AS n ON n.RecordKey = named.RecordKey
    WHERE named.Place = 1;

    INSERT #er_NamePhrase (PhraseHash, RecordKey, IsWholeName)
    SELECT p.PhraseHash, n.RecordKey, MAX(CAST(p.IsWhole AS int))
    FROM #er_EntityName AS n
    CROSS APPLY er_internal.Phrases(n.Name, @LongestPart) AS p
    GROUP BY p.PhraseHash, n.RecordKey;

    INSERT er_internal.MentionPhrase (SourceId, PhraseHash, IsWholeName)
    SELECT @SourceId, PhraseHash, MAX(IsWholeName)
    FROM #er_NamePhrase
    GROUP BY PhraseHash;
END;
