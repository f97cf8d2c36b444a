-- Gives the nodes of the caller's #er_StagedRecord the hashes of its #er_StagedLiteral, and marks those whose hash is the stored one.
CREATE PROCEDURE er_internal.HashNodes
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A sum ignores the order of the statements. The halves are added apart, so that it cannot overflow.
    DECLARE @Half bigint = 4294967296;

    WITH Hashed AS
    (
        SELECT l.RecordKey, er_internal.MixHash(SUM(literal.Hash / @Half), SUM(literal.Hash % @Half)) AS ContentHash
        FROM #er_StagedLiteral AS l
        CROSS APPLY
        (
            SELECT CAST(SUBSTRING(HASHBYTES('SHA2_256', CONCAT(l.PredicateId, N' ', l.TagId, N' ', l.Text)), 1, 8) AS bigint) AS Hash
        ) AS literal
        GROUP BY l.RecordKey
    )
    UPDATE s SET ContentHash = h.ContentHash FROM #er_StagedRecord AS s JOIN Hashed AS h ON h.RecordKey = s.RecordKey;

    UPDATE s
    SET HasSameHash = 1
    FROM #er_StagedRecord AS s
    JOIN er_internal.Record AS r ON r.SourceId = @SourceId AND r.RecordKey = s.RecordKey AND r.ContentHash = s.ContentHash;
END;
