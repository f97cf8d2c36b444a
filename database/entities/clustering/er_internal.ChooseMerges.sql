-- Fills the caller's #er_RoundMerge with the nodes that are each other's best choice by its #er_MergeOffer.
CREATE PROCEDURE er_internal.ChooseMerges
    @Merged int OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A follower's offer counts on its own side alone, so the follower waits for er_internal.AttachFollowers.
    WITH Choice AS
    (
        SELECT o.LeftKey, o.RightKey, ROW_NUMBER() OVER (PARTITION BY side.OwnKey ORDER BY o.Merit DESC, o.LeftKey, o.RightKey) AS Preference
        FROM #er_MergeOffer AS o
        CROSS APPLY (VALUES (o.LeftKey), (o.RightKey)) AS side (OwnKey)
        WHERE side.OwnKey = COALESCE(o.FollowerKey, side.OwnKey)
    )
    INSERT #er_RoundMerge (NodeKey, IntoKey)
    SELECT RightKey, LeftKey FROM Choice WHERE Preference = 1 GROUP BY LeftKey, RightKey HAVING COUNT(*) = 2;

    SET @Merged = @@ROWCOUNT;
END;
