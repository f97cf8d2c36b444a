-- Fills the caller's #er_StagedHash from its #er_StagedLiteral, and marks the nodes in its #er_StagedRecord whose hash is the stored one.
CREATE PROCEDURE er_internal.HashNodes
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A sum ignores the order of the statements. The halves are added apart, so that it cannot overflow.
    DECLARE @Half bigint = 4294967296;

    INSERT #er_StagedHash WITH (TABLOCK) (RecordKey, ContentHash)
    SELECT l.RecordKey, er_internal.MixHash(SUM(literal.Hash / @Half), SUM(literal.Hash % @Half))
    FROM #er_StagedLiteral AS l
    CROSS APPLY
    (
        SELECT CAST(SUBSTRING(HASHBYTES('SHA2_256', CONCAT(l.PredicateId, N' ', l.TagId, N' ', l.Text)), 1, 8) AS bigint) AS Hash
    ) AS literal
    GROUP BY l.RecordKey;

    UPDATE s
    SET HasSameHash = 1
    FROM #er_StagedRecord AS s
    JOIN #er_StagedHash AS h ON h.RecordKey = s.RecordKey
    JOIN er_internal.Record AS r ON r.SourceId = @SourceId AND r.RecordKey = s.RecordKey AND r.ContentHash = h.ContentHash;
END;
