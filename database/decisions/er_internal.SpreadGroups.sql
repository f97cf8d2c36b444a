-- Merges groups until no decision of sameness runs between two. A group is known by its least key.
CREATE PROCEDURE er_internal.SpreadGroups
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Moved int = 1;

    WHILE @Moved > 0
    BEGIN
        UPDATE r
        SET GroupKey = lesser.GroupKey
        FROM er_internal.DecidedRecord AS r
        JOIN
        (
            SELECT FromGroup, MIN(ToGroup) AS GroupKey
            FROM er_internal.DecisionEdge
            WHERE JobId = @JobId AND IsSame = 1 AND ToGroup < FromGroup
            GROUP BY FromGroup
        ) AS lesser ON lesser.FromGroup = r.GroupKey
        WHERE r.JobId = @JobId;

        SET @Moved = @@ROWCOUNT;
    END;
END;
