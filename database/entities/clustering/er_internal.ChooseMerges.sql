-- Adds to the caller's #er_ClusterMerge the nodes that are each other's best choice by its #er_MergeOffer.
CREATE PROCEDURE er_internal.ChooseMerges
    @Round int,
    @Merged int OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A follower's offer counts on its own side alone, so the follower waits for er_internal.AttachFollowers.
    WITH Choice AS
    (
        SELECT side.OwnKey, side.OtherKey, o.Merit
        FROM #er_MergeOffer AS o
        CROSS APPLY (VALUES (o.LeftKey, o.RightKey), (o.RightKey, o.LeftKey)) AS side (OwnKey, OtherKey)
        WHERE side.OwnKey = COALESCE(o.FollowerKey, side.OwnKey)
    ),
    Best AS
    (
        SELECT c.OwnKey, MIN(c.OtherKey) AS OtherKey
        FROM Choice AS c
        JOIN (SELECT OwnKey, MAX(Merit) AS Merit FROM Choice GROUP BY OwnKey) AS top1 ON top1.OwnKey = c.OwnKey AND top1.Merit = c.Merit
        GROUP BY c.OwnKey
    )
    INSERT #er_ClusterMerge (Round, NodeKey, IntoKey)
    SELECT @Round, IIF(OwnKey < OtherKey, OtherKey, OwnKey), IIF(OwnKey < OtherKey, OwnKey, OtherKey)
    FROM Best
    GROUP BY IIF(OwnKey < OtherKey, OtherKey, OwnKey), IIF(OwnKey < OtherKey, OwnKey, OtherKey)
    HAVING COUNT(*) = 2;

    SET @Merged = @@ROWCOUNT;
END;
