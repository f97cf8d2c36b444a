-- Fills the caller's #er_QueryCandidate with the entities whose names hold each row of its #er_QueryMention.
CREATE PROCEDURE er_internal.FindMentionCandidates
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A name that is only context is represented by its most frequent entities.
    DECLARE @ContextCandidates int = 100;

    INSERT #er_QueryCandidate (PhraseHash, RecordKey, PriorRank, Frequency, Words, TopicHash)
    SELECT c.PhraseHash, c.RecordKey, c.PriorRank, c.Frequency, c.Words, c.TopicHash
    FROM #er_QueryMention AS m
    JOIN er_internal.MentionCandidate AS c
        ON c.SourceId = @SourceId
        AND c.PhraseHash = m.PhraseHash
        AND c.PriorRank <= CASE WHEN m.IsWanted = 1 THEN 2147483647 ELSE @ContextCandidates END;
END;
