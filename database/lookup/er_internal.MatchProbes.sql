-- The work of er.FindMatches and er.FindTableMatches. The records to look up (the probes) are cleaned, packed, keyed and scored by
-- the functions of a run, so a pair gets the score that a run would give it.
-- It has no steps, because SQL Server 2017 compiles a statement again at every call if it reads a caller's temp table.
CREATE PROCEDURE er_internal.MatchProbes
    @Job nvarchar(4000),
    @Source nvarchar(4000),
    @Top int,
    @IsTable bit,
    @Record nvarchar(max) = NULL,
    @Table nvarchar(4000) = NULL,
    @IdColumn nvarchar(4000) = NULL
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_StagedRecord (RecordKey int NOT NULL PRIMARY KEY, RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_ProbeProperty
    (
        Position int NOT NULL, Name nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL, Value nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL, Type int NOT NULL
    );
    CREATE TABLE #er_ProbeCell (ProbeKey int NOT NULL, CellId bigint NOT NULL, PredicateId int NOT NULL, Text nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_ProbeRule
    (
        ProbeKey int NOT NULL, RuleId int NOT NULL, Kind nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL, ValueHash bigint NOT NULL, PartitionHash bigint NOT NULL
    );
    CREATE TABLE #er_ProbeForm
    (
        ProbeKey int NOT NULL, CellId bigint NOT NULL, PredicateId int NOT NULL, Slot int NULL, FoldsSpelling bit NOT NULL, HasTerms bit NOT NULL,
        Plain nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL, Words nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL,
        Meaning nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL
    );
    CREATE TABLE #er_ProbeValue (ProbeKey int NOT NULL, CellId bigint NOT NULL, Slot int NOT NULL, Text nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL);
    CREATE TABLE #er_ProbeWords (CellId bigint NOT NULL, Counts nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_Probe (ProbeKey int NOT NULL, Packed nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_ProbeKey (ProbeKey int NOT NULL, KeyHash bigint NOT NULL);
    CREATE TABLE #er_ProbeBlock (KeyHash bigint NOT NULL, RecordKey int NOT NULL);
    CREATE TABLE #er_ProbeCandidate (ProbeKey int NOT NULL, RecordKey int NOT NULL);
    CREATE TABLE #er_ProbePair
    (
        ProbeKey int NOT NULL, RecordKey int NOT NULL, SourceId int NOT NULL, IsCopy bit NOT NULL,
        Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL, Features nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL
    );
    CREATE TABLE #er_ProbeTaught (ProbeKey int NOT NULL, RecordKey int NOT NULL, Columns nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_ProbeOdds
    (
        ProbeKey int NOT NULL, RecordKey int NOT NULL, SourceId int NOT NULL, HasRivals bit NOT NULL, Odds float NOT NULL, IsBarred bit NOT NULL, IsIdentified bit NOT NULL,
        -- What answers add to the log-odds.
        Taught float NULL
    );
    CREATE TABLE #er_TakenEntity (EntityId bigint NOT NULL);
    CREATE TABLE #er_ClosedEntity (ProbeKey int NOT NULL, EntityId bigint NOT NULL);
    CREATE TABLE #er_ProbeMatch
    (
        ProbeKey int NOT NULL, Rank int NOT NULL, EntityId bigint NOT NULL, Score float NOT NULL, IsMatch bit NOT NULL, SourceId int NOT NULL,
        RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL
    );

    DECLARE @JobId int, @JoinsSourceId int; -- The source is NULL when the probes are only looked up.

    EXEC er_internal.CheckTop @Top;
    EXEC er_internal.RequireLookupJob @Job, @Source, @JobId OUTPUT, @JoinsSourceId OUTPUT;

    -- 1. The probes' cells. In a record, an array gives a property several values.
    IF @IsTable = 1
        EXEC er_internal.ReadProbeTable @JobId, @JoinsSourceId, @Table, @IdColumn;
    ELSE
    BEGIN
        DECLARE @Boolean int = 3, @Array int = 4, @Object int = 5; -- OPENJSON's types.
        DECLARE @Names nvarchar(max), @Name nvarchar(4000), @LastType int, @SourceId int = @JoinsSourceId;

        EXEC er_internal.CheckProbeRecord @Record;

        INSERT #er_ProbeProperty (Position, Name, Value, Type) SELECT ROW_NUMBER() OVER (ORDER BY (SELECT NULL)), [key], value, type FROM OPENJSON(@Record);

        SELECT @Names = N'["' + STRING_AGG(STRING_ESCAPE(CAST(Name AS nvarchar(max)), 'json'), N'","') + N'"]', @LastType = MAX(Type) FROM #er_ProbeProperty;

        IF @LastType >= @Array
        BEGIN
            INSERT #er_ProbeProperty (Position, Name, Value, Type)
            SELECT -ROW_NUMBER() OVER (ORDER BY (SELECT NULL)), p.Name, item.value, IIF(item.type = @Array, @Object, item.type)
            FROM #er_ProbeProperty AS p
            CROSS APPLY OPENJSON(IIF(p.Type = @Array, p.Value, N'[]')) AS item;

            SET @Name = (SELECT MIN(Name) FROM #er_ProbeProperty WHERE Type = @Object);
            IF @Name IS NOT NULL
                EXEC er_internal.Fail 51425, N'The property {0} of @Record must be a value or an array of values, not nested JSON.', @Name;
        END;

        EXEC er_internal.ChooseProbeSource @JobId, @Names, @SourceId OUTPUT, @Name OUTPUT;
        IF @Name IS NOT NULL
            EXEC er_internal.Fail 51426, N'@Record has the property {0}, which the source lacks. er.Properties lists the properties.', @Name;

        INSERT #er_ProbeCell (ProbeKey, CellId, PredicateId, Text)
        SELECT 1, p.Position, known.PredicateId, IIF(p.Type = @Boolean, IIF(p.Value = N'true', N'1', N'0'), LEFT(p.Value, 4000))
        FROM #er_ProbeProperty AS p
        JOIN er_internal.ProbePredicates(@SourceId, @Names) AS known ON known.Name = p.Name
        WHERE p.Type < @Array AND p.Value <> N'';
    END;

    -- As er_internal.ConstraintValue is filled for records.
    DECLARE @IsConstrained bit = (SELECT COUNT(*) FROM er_internal.ConstrainedProperty WHERE JobId = @JobId);

    IF @IsConstrained = 1
        WITH Held AS
        (
            SELECT c.ProbeKey, h.RuleId, h.Kind, SUM(DISTINCT h.ValueHash) AS ValueHash
            FROM #er_ProbeCell AS c
            CROSS APPLY er_internal.ConstraintHash(@JobId, c.PredicateId, c.Text) AS h
            WHERE h.ValueHash IS NOT NULL
            GROUP BY c.ProbeKey, h.RuleId, h.Kind, IIF(h.Kind = N'Identifies', h.ValueHash, 0)
        )
        INSERT #er_ProbeRule (ProbeKey, RuleId, Kind, ValueHash, PartitionHash)
        SELECT ProbeKey, RuleId, Kind, ValueHash, SUM(IIF(Kind = N'Partition', ValueHash, 0)) OVER (PARTITION BY ProbeKey) FROM Held;

    -- 2. Cleaning and packing. Each result is stored before it is used, because SQL Server would call a function again for each use.
    IF EXISTS (SELECT 1 FROM er_internal.SplitParts(@JobId))
        WITH Parts AS
        (
            SELECT
                part.IsPoint, MAX(IIF(part.Place = 1, c.CellId, NULL)) AS CellId, MAX(IIF(part.Place = 1, c.Text, NULL)) AS First,
                MAX(IIF(part.Place = 2, c.Text, NULL)) AS Second, MAX(IIF(part.Place = 3, c.Text, NULL)) AS Third
            FROM er_internal.SplitParts(@JobId) AS part
            JOIN #er_ProbeCell AS c ON c.PredicateId = part.PredicateId
            GROUP BY c.ProbeKey, part.WholeId, part.IsPoint
        )
        UPDATE c SET Text = whole.Text
        FROM Parts AS p
        CROSS APPLY er_internal.WholeValue(p.IsPoint, p.First, p.Second, p.Third) AS whole
        JOIN #er_ProbeCell AS c ON c.CellId = p.CellId;

    INSERT #er_ProbeForm (ProbeKey, CellId, PredicateId, Slot, FoldsSpelling, HasTerms, Plain, Words, Meaning)
    SELECT c.ProbeKey, c.CellId, c.PredicateId, f.Slot, f.FoldsSpelling, f.HasTerms, f.Plain, f.Words, f.Meaning
    FROM #er_ProbeCell AS c
    CROSS APPLY er_internal.ValueForms(@JobId, c.PredicateId, c.Text) AS f;

    WITH Found AS
    (
        SELECT f.CellId, STRING_AGG(CAST(l.Entry AS nvarchar(max)), N'') AS Entries
        FROM #er_ProbeForm AS f
        CROSS APPLY STRING_SPLIT(COALESCE(f.Words, f.Plain), N' ') AS word
        JOIN er_internal.JobLexicon AS l ON l.JobId = @JobId AND l.Meaning = f.Meaning AND l.Word = word.value
        WHERE f.HasTerms = 1
        GROUP BY f.CellId
    )
    INSERT #er_ProbeValue (ProbeKey, CellId, Slot, Text)
    SELECT f.ProbeKey, f.CellId, f.Slot, compared.Text
    FROM #er_ProbeForm AS f
    LEFT JOIN Found AS found ON found.CellId = f.CellId
    CROSS APPLY er_internal.ComparedText(f.Plain, f.Words, f.Meaning, f.FoldsSpelling, found.Entries) AS compared
    WHERE f.Slot IS NOT NULL AND f.Plain IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM er_internal.Placeholder AS h WHERE h.JobId = @JobId AND h.PredicateId = f.PredicateId AND h.Text = f.Plain);

    IF EXISTS (SELECT 1 FROM er_internal.Attribute WHERE JobId = @JobId AND Slot IS NOT NULL AND Comparison = N'Text')
        INSERT #er_ProbeWords (CellId, Counts)
        SELECT v.CellId, STRING_AGG(CONCAT(word.value, N' ', COALESCE(f.Records, 1)), N' ')
        FROM #er_ProbeValue AS v
        JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = v.Slot AND a.Comparison = N'Text'
        CROSS APPLY STRING_SPLIT(v.Text, N' ') AS word
        LEFT JOIN er_internal.Frequency AS f ON f.JobId = @JobId AND f.IsWord = 1 AND f.Hash = er_internal.SlotHash(v.Slot, word.value)
        GROUP BY v.CellId;

    INSERT #er_Probe (ProbeKey, Packed)
    SELECT v.ProbeKey, er_internal.PackRecord(STRING_AGG(CAST(
        er_internal.PackField(v.Slot, v.Text, COALESCE(f.Records, 1), a.Records, COALESCE(w.Counts, N''), COALESCE(f.Copies, 1)) AS nvarchar(max)), N''))
    FROM #er_ProbeValue AS v
    LEFT JOIN er_internal.Frequency AS f ON f.JobId = @JobId AND f.IsWord = 0 AND f.Hash = er_internal.SlotHash(v.Slot, v.Text)
    JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = v.Slot
    LEFT JOIN #er_ProbeWords AS w ON w.CellId = v.CellId
    WHERE v.Text IS NOT NULL
    GROUP BY v.ProbeKey;

    -- 3. The records that share the most and the rarest keys with each probe. Two limits bound the work, whatever the size of the job.
    DECLARE @MostRead int = 1000, @MostCompared int = 50, @Layout nvarchar(32), @Records int, @LargestBlock int;

    SELECT @Layout = p.Layout, @Records = p.Records, @LargestBlock = l.LargestBlock
    FROM er_internal.JobProfile AS p
    JOIN er_internal.TokenBlockLimit AS l ON l.JobId = p.JobId
    WHERE p.JobId = @JobId;

    INSERT #er_ProbeKey (ProbeKey, KeyHash)
    SELECT p.ProbeKey, k.KeyHash ^ COALESCE(part.PartitionHash, 0)
    FROM #er_Probe AS p
    LEFT JOIN (SELECT DISTINCT ProbeKey, PartitionHash FROM #er_ProbeRule) AS part ON part.ProbeKey = p.ProbeKey
    CROSS APPLY er_internal.RecordKeys(p.Packed, @Layout, @Records) AS k;

    -- One record's blocks are mostly under the limit even together, and then none has to be cut.
    INSERT #er_ProbeBlock (KeyHash, RecordKey)
    SELECT TOP (@MostRead) k.KeyHash, k.RecordKey
    FROM er_internal.TokenKey AS k
    WHERE k.JobId = @JobId AND EXISTS (SELECT 1 FROM #er_ProbeKey AS p WHERE p.KeyHash = k.KeyHash);

    IF @@ROWCOUNT = @MostRead
    BEGIN
        DELETE #er_ProbeBlock;

        INSERT #er_ProbeBlock (KeyHash, RecordKey)
        SELECT probed.KeyHash, member.RecordKey
        FROM (SELECT DISTINCT KeyHash FROM #er_ProbeKey) AS probed
        CROSS APPLY
        (
            SELECT TOP (@MostRead) k.RecordKey FROM er_internal.TokenKey AS k WHERE k.JobId = @JobId AND k.KeyHash = probed.KeyHash ORDER BY k.RecordKey
        ) AS member;
    END;

    -- As in a run, crowded blocks serve only the records that have few other keys.
    WITH Sized AS
    (
        SELECT k.ProbeKey, k.KeyHash, b.Size, SUM(IIF(b.Size > @LargestBlock, 3, -2)) OVER (PARTITION BY k.ProbeKey) AS Crowding
        FROM #er_ProbeKey AS k
        LEFT JOIN (SELECT KeyHash, COUNT(*) AS Size FROM #er_ProbeBlock GROUP BY KeyHash) AS b ON b.KeyHash = k.KeyHash
    ),
    Ranked AS
    (
        SELECT k.ProbeKey, b.RecordKey, ROW_NUMBER() OVER (PARTITION BY k.ProbeKey ORDER BY SUM(CAST(1e4 / SQRT(k.Size) AS int)) DESC, b.RecordKey) AS Place
        FROM Sized AS k
        JOIN #er_ProbeBlock AS b ON b.KeyHash = k.KeyHash
        WHERE k.Size <= @LargestBlock OR k.Crowding >= 0 -- Two fifths of its keys, or more, are crowded.
        GROUP BY k.ProbeKey, b.RecordKey
    )
    INSERT #er_ProbeCandidate (ProbeKey, RecordKey) SELECT ProbeKey, RecordKey FROM Ranked WHERE Place <= @MostCompared;

    -- 4. The odds of each pair.
    DECLARE @IsLedByNames bit, @Uses nvarchar(32), @Richness float, @Model nvarchar(4000);
    DECLARE @ContestedWeights nvarchar(64), @FreeWeights nvarchar(64), @TaughtWeights nvarchar(64);
    DECLARE @Sources int = (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId);

    SELECT
        @IsLedByNames = IsLedByNames, @Uses = Uses, @Richness = Richness,
        @ContestedWeights = ContestedWeights, @FreeWeights = FreeWeights, @TaughtWeights = TaughtWeights
    FROM er_internal.JobScorer
    WHERE JobId = @JobId;

    EXEC er_internal.ReadModel @JobId, @Model OUTPUT;

    INSERT #er_ProbePair (ProbeKey, RecordKey, SourceId, IsCopy, Pattern, Features)
    SELECT
        c.ProbeKey, c.RecordKey, r.SourceId, IIF(r.Packed = p.Packed, 1, 0),
        er_internal.ComparePair(r.Packed, p.Packed, @Layout), er_internal.LikenessFeatures(r.Packed, p.Packed, @Layout, @Uses, @Records)
    FROM #er_ProbeCandidate AS c
    JOIN er_internal.JobRecord AS r ON r.JobId = @JobId AND r.RecordKey = c.RecordKey
    JOIN #er_Probe AS p ON p.ProbeKey = c.ProbeKey;

    -- The features that only answers give weight.
    IF @TaughtWeights IS NOT NULL
        WITH ProbeAside AS
        (
            SELECT c.ProbeKey, er_internal.PackRecord(STRING_AGG(CAST(aside.Field AS nvarchar(max)), N'')) AS Packed
            FROM #er_ProbeCell AS c
            CROSS APPLY er_internal.AsideField(@JobId, c.PredicateId, LEFT(c.Text, 1000)) AS aside
            GROUP BY c.ProbeKey
        ),
        StoredAside AS
        (
            SELECT f.RecordKey, er_internal.PackRecord(STRING_AGG(CAST(f.Field AS nvarchar(max)), N'')) AS Packed
            FROM (SELECT DISTINCT SourceId, RecordKey FROM #er_ProbePair) AS r
            JOIN er_internal.StoredAsideFields(@JobId) AS f ON f.SourceId = r.SourceId AND f.RecordKey = r.RecordKey
            GROUP BY f.RecordKey
        )
        INSERT #er_ProbeTaught (ProbeKey, RecordKey, Columns)
        SELECT p.ProbeKey, p.RecordKey, ending.Vector
        FROM #er_ProbePair AS p
        LEFT JOIN ProbeAside AS a ON a.ProbeKey = p.ProbeKey
        LEFT JOIN StoredAside AS b ON b.RecordKey = p.RecordKey
        CROSS APPLY er_internal.ColumnsVector(a.Packed, b.Packed, p.Pattern, LEN(@Layout)) AS ending;

    WITH Modelled AS
    (
        SELECT
            p.ProbeKey, p.RecordKey, p.SourceId, p.IsCopy, p.Features, o.Odds, o.IsBarred,
            IIF(js.HasDuplicates = 1, 0, 3) AS Choosers, ranking.Closeness,
            IIF(o.IsBarred = 1 OR (p.IsCopy = 1 AND js.HasDuplicates = 1), 0, ranking.Closeness) AS AsRival
        FROM #er_ProbePair AS p
        JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = p.SourceId
        CROSS APPLY (SELECT er_internal.OddsOfPattern(p.Pattern, @Model) AS Odds, er_internal.IsToldApart(p.Pattern, @Model) AS IsBarred) AS o
        CROSS APPLY er_internal.Closeness(IIF(@IsLedByNames = 1, CAST(1000 * er_internal.VectorValue(p.Features, 1) + 0.5 AS int), NULL), o.Odds, 0e0) AS ranking
        -- As in a run, the rows of a source that follows a list are not compared with each other.
        WHERE js.IsFollower IS NULL OR p.IsCopy = 1 OR p.SourceId <> COALESCE(@JoinsSourceId, 0)
    ),
    Placed AS
    (
        SELECT *, ROW_NUMBER() OVER (PARTITION BY ProbeKey, SourceId ORDER BY AsRival DESC) AS Place FROM Modelled
    ),
    Rivalled AS
    (
        SELECT
            *,
            MAX(AsRival) OVER (PARTITION BY ProbeKey, SourceId) AS Best,
            MAX(IIF(Place = 2, AsRival, 0)) OVER (PARTITION BY ProbeKey, SourceId) AS Second,
            SUM(IIF(Place BETWEEN 2 AND 4, AsRival, 0)) OVER (PARTITION BY ProbeKey, SourceId) / 3 AS RunnersUp
        FROM Placed
    )
    INSERT #er_ProbeOdds (ProbeKey, RecordKey, SourceId, HasRivals, Odds, IsBarred, IsIdentified, Taught)
    SELECT p.ProbeKey, p.RecordKey, p.SourceId, IIF(p.Choosers = 0, 0, 1), pair.Odds, p.IsBarred, 0, er_internal.WeighVector(pair.Vector + t.Columns, @TaughtWeights)
    FROM Rivalled AS p
    LEFT JOIN #er_ProbeTaught AS t ON t.ProbeKey = p.ProbeKey AND t.RecordKey = p.RecordKey
    CROSS APPLY er_internal.ProbePairOdds(
        @IsLedByNames, IIF(@IsLedByNames = 1 OR @Sources > 1, 1, 0), @Richness, IIF(p.Choosers = 0, @FreeWeights, @ContestedWeights), p.Choosers,
        p.Features, p.Odds, p.IsBarred, p.IsCopy, p.Closeness, p.Best, p.Second, p.RunnersUp) AS pair;

    -- 5. An entity with the probe's identifier is certain, and one with another value where they must agree cannot be joined.
    IF @IsConstrained = 1
    BEGIN
        INSERT #er_ProbeOdds (ProbeKey, RecordKey, SourceId, HasRivals, Odds, IsBarred, IsIdentified)
        SELECT p.ProbeKey, m.RecordKey, m.SourceId, 0, 1e300, 0, 1
        FROM #er_ProbeRule AS p
        JOIN er_internal.ConstraintValue AS v ON v.JobId = @JobId AND v.RuleId = p.RuleId AND v.ValueHash = p.ValueHash
        JOIN er_internal.ConstrainedRecord AS r ON r.JobId = @JobId AND r.RecordKey = v.RecordKey
        JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.RecordKey = v.RecordKey
        -- As a plain equality the partition could be planned as a join, of every probe with every record in it.
        WHERE p.Kind = N'Identifies' AND IIF(r.PartitionHash = p.PartitionHash, 1, 0) = 1;

        INSERT #er_ClosedEntity (ProbeKey, EntityId)
        SELECT DISTINCT o.ProbeKey, found.EntityId
        FROM #er_ProbeOdds AS o
        JOIN er_internal.EntityMember AS found ON found.JobId = @JobId AND found.RecordKey = o.RecordKey
        JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.EntityId = found.EntityId
        JOIN er_internal.ConstraintValue AS v ON v.JobId = @JobId AND v.RecordKey = m.RecordKey AND v.Kind <> N'Identifies'
        WHERE EXISTS (SELECT 1 FROM #er_ProbeRule AS p WHERE p.ProbeKey = o.ProbeKey AND p.RuleId = v.RuleId AND p.ValueHash <> v.ValueHash);
    END;

    -- The entities that already have the one record that they may have of the probe's source.
    IF EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId AND SourceId = @JoinsSourceId AND COALESCE(HasDuplicates, 0) = 0)
        INSERT #er_TakenEntity (EntityId)
        SELECT DISTINCT m.EntityId
        FROM #er_ProbeOdds AS o
        JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.RecordKey = o.RecordKey
        WHERE EXISTS (SELECT 1 FROM er_internal.EntityMember AS own WHERE own.JobId = @JobId AND own.EntityId = m.EntityId AND own.SourceId = @JoinsSourceId);

    -- 6. The ranking. An entity scores as its best record does. A new record mostly resembles nothing.
    DECLARE @LeastScore float = 1e-3, @Threshold float = (SELECT CAST(Value AS float) FROM er_internal.OptionValue(@JobId, N'Threshold', NULL, NULL));

    IF @TaughtWeights IS NOT NULL OR EXISTS (SELECT 1 FROM #er_ProbeOdds WHERE Odds > @LeastScore)
        -- A probe has at most one match in a source without duplicates, so the candidates there share one probability.
        WITH Contested AS
        (
            SELECT
                o.ProbeKey, m.EntityId, o.SourceId, m.RecordId, o.Odds, o.Taught, o.IsBarred, o.IsIdentified, standing.IsTaken,
                ROUND(o.Odds / (1 + IIF(o.HasRivals = 1, SUM(o.Odds) OVER (PARTITION BY o.ProbeKey, o.SourceId, o.HasRivals, standing.IsTaken), o.Odds)), 6) AS Score
            FROM #er_ProbeOdds AS o
            JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.RecordKey = o.RecordKey
            LEFT JOIN #er_TakenEntity AS t ON t.EntityId = m.EntityId
            LEFT JOIN #er_ClosedEntity AS c ON c.ProbeKey = o.ProbeKey AND c.EntityId = m.EntityId
            CROSS APPLY (SELECT IIF(c.EntityId IS NOT NULL OR (t.EntityId IS NOT NULL AND o.IsIdentified = 0), 1, 0) AS IsTaken) AS standing
            WHERE o.Odds > @LeastScore OR o.Taught IS NOT NULL OR o.IsBarred = 1
        ),
        Best AS
        (
            SELECT
                c.ProbeKey, c.EntityId, c.SourceId, c.RecordId, c.Odds, c.IsIdentified, c.IsTaken, final.Score,
                SUM(IIF(final.Score >= @Threshold, 1, 0)) OVER (PARTITION BY c.ProbeKey, c.EntityId) AS Links,
                SUM(bar.IsBarred) OVER (PARTITION BY c.ProbeKey, c.EntityId) AS Barred,
                ROW_NUMBER() OVER (PARTITION BY c.ProbeKey, c.EntityId ORDER BY final.Score DESC, c.Odds DESC, c.SourceId, c.RecordId) AS Place
            FROM Contested AS c
            CROSS APPLY er_internal.TaughtScore(c.Score, c.Taught, @TaughtWeights) AS taught
            CROSS APPLY (SELECT IIF(c.IsIdentified = 1, 1e0, taught.Score) AS Score) AS final
            CROSS APPLY er_internal.BarHolds(c.IsBarred, final.Score, @Threshold) AS bar
        ),
        Ranked AS
        (
            SELECT
                ProbeKey, EntityId, SourceId, RecordId, Score, link.CanJoin,
                ROW_NUMBER() OVER (PARTITION BY ProbeKey ORDER BY link.CanJoin DESC, Score DESC, Odds DESC, EntityId) AS Place
            FROM Best
            CROSS APPLY er_internal.BarsOutweighed(Links, Barred) AS bars
            CROSS APPLY (SELECT IIF(IsTaken = 0 AND (IsIdentified = 1 OR bars.IsOutweighed = 1), 1, 0) AS CanJoin) AS link
            WHERE Best.Place = 1 AND (Odds > @LeastScore OR Score > @LeastScore)
        )
        INSERT #er_ProbeMatch (ProbeKey, Rank, EntityId, Score, IsMatch, SourceId, RecordId)
        SELECT ProbeKey, Place, EntityId, Score, IIF(Place = 1, CanJoin, 0), SourceId, RecordId FROM Ranked WHERE Place <= @Top;

    IF @IsTable = 1
        SELECT r.RecordId AS InputId, m.Rank, m.EntityId, m.Score, m.IsMatch, s.Name AS Source, m.RecordId
        FROM #er_ProbeMatch AS m
        JOIN #er_StagedRecord AS r ON r.RecordKey = m.ProbeKey
        JOIN er_internal.Source AS s ON s.SourceId = m.SourceId
        ORDER BY m.ProbeKey, m.Rank;
    ELSE
        SELECT m.Rank, m.EntityId, m.Score, m.IsMatch, s.Name AS Source, m.RecordId
        FROM #er_ProbeMatch AS m
        JOIN er_internal.Source AS s ON s.SourceId = m.SourceId
        ORDER BY m.Rank;
END;
