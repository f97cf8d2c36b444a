-- A class's value space is the words of its instances' values, and a relation's is those of its objects' values.
-- A node with no values of its own, such as a term of a shared vocabulary, counts as its name.
CREATE PROCEDURE er_internal.AlignByValues
    @JobId int,
    @Kind nvarchar(10)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @SampleSize int = 2000;

    CREATE TABLE #er_TermNode (SourceId int NOT NULL, TermId int NOT NULL, RecordKey int NOT NULL, NodeSourceId int NOT NULL, NameHash bigint NOT NULL);
    CREATE TABLE #er_ValueSpace (SourceId int NOT NULL, TermId bigint NOT NULL, Value bigint NOT NULL);
    CREATE TABLE #er_AlikeSpace (SourceId int NOT NULL, TermId bigint NOT NULL, OtherSourceId int NOT NULL, OtherId bigint NOT NULL, Strength float NOT NULL);

    WITH Member AS
    (
        SELECT SourceId, ClassKey AS TermId, RecordKey FROM er_internal.NodeClass WHERE JobId = @JobId AND @Kind = N'Class'
        UNION
        SELECT e.SourceId, e.PredicateId, e.ObjectKey
        FROM er_internal.JobSource AS js
        JOIN er_internal.Edge AS e ON e.SourceId = js.SourceId
        WHERE js.JobId = @JobId AND @Kind = N'Relation'
    ),
    Drawn AS
    (
        SELECT
            m.SourceId, m.TermId, m.RecordKey, r.SourceId AS NodeSourceId, er_internal.Hash(r.RecordId) AS NameHash,
            ROW_NUMBER() OVER (PARTITION BY m.TermId ORDER BY er_internal.Hash(r.RecordId)) AS Place
        FROM Member AS m
        JOIN er_internal.Record AS r ON r.RecordKey = m.RecordKey
    )
    INSERT #er_TermNode (SourceId, TermId, RecordKey, NodeSourceId, NameHash)
    SELECT SourceId, TermId, RecordKey, NodeSourceId, NameHash FROM Drawn WHERE Place <= @SampleSize;

    WITH NodeWord AS
    (
        SELECT t.RecordKey, er_internal.Hash(word.Token) AS Word
        FROM (SELECT DISTINCT NodeSourceId, RecordKey FROM #er_TermNode) AS n
        JOIN er_internal.Triple AS t ON t.SourceId = n.NodeSourceId AND t.RecordKey = n.RecordKey AND t.TagId >= 0
        JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
        CROSS APPLY er.Tokens(LEFT(v.Text, 200)) AS word
    )
    INSERT #er_ValueSpace (SourceId, TermId, Value)
    SELECT n.SourceId, n.TermId, COALESCE(w.Word, n.NameHash)
    FROM #er_TermNode AS n
    LEFT JOIN NodeWord AS w ON w.RecordKey = n.RecordKey;

    EXEC er_internal.CompareValueSpaces @ShareOfBest = 0.9;

    INSERT er_internal.Alignment (JobId, Kind, TermId, OtherId, Origin, Verdict, Strength)
    SELECT @JobId, @Kind, TermId, OtherId, N'Values', N'Same', Strength FROM #er_AlikeSpace;
END;
