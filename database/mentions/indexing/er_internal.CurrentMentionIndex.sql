-- The indexes that reflect their source as it is now.
CREATE VIEW er_internal.CurrentMentionIndex
AS
SELECT s.Name AS Source, i.SourceId, i.Entities, i.Frequency, i.Vocabulary, i.Words
FROM er_internal.MentionIndex AS i
JOIN er_internal.Source AS s ON s.SourceId = i.SourceId AND s.Version = i.SourceVersion;
