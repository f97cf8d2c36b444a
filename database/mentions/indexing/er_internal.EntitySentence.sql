-- Each sentence once for its subject and once for its object.
CREATE VIEW er_internal.EntitySentence
AS
SELECT SourceId, SubjectKey AS RecordKey, SentenceId, PredicateHash, er_internal.Hash(Sentence) AS SentenceHash
FROM er_internal.MentionSentence
UNION ALL
SELECT SourceId, ObjectKey, SentenceId, PredicateHash, er_internal.Hash(Sentence)
FROM er_internal.MentionSentence
WHERE ObjectKey <> SubjectKey;
