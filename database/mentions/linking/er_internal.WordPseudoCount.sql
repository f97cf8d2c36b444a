-- What is added to the count of a word in an entity's document, from the word's share of all sentences and of those of the entity's topic.
-- Most entities have few sentences, so those of their commonest predicate stand in for a tenth of the pseudo-counts.
CREATE FUNCTION er_internal.WordPseudoCount (@Method nvarchar(20), @PseudoWords float, @Share float, @TopicHash bigint, @TopicShare float)
RETURNS TABLE
AS
RETURN
    SELECT
        CASE
            WHEN @Method = N'AddOne' THEN 1e0
            WHEN @TopicHash = 0 THEN @PseudoWords * @Share
            ELSE @PseudoWords * (0.9e0 * @Share + 0.1e0 * COALESCE(@TopicShare, 0))
        END AS PseudoCount;
