-- Small graphs for the tests of graph matching.
CREATE SCHEMA Kg;
GO

CREATE TABLE Kg.Statements (Subject nvarchar(200), Predicate nvarchar(200), Object nvarchar(200), IsLiteral bit);
GO

-- Loads statements as a source of the job 'kg'. They are parted by semicolons, and their three terms by spaces.
-- An object in double quotes is a literal, and the predicates a, sameAs, differentFrom, subClassOf and disjointWith are the standard ones.
CREATE PROCEDURE Kg.Load
    @Source nvarchar(128),
    @Statements nvarchar(max)
AS
BEGIN
    DELETE Kg.Statements;

    INSERT Kg.Statements (Subject, Predicate, Object, IsLiteral)
    SELECT LEFT(line.Text, gap.First - 1), COALESCE(standard.Iri, term.Predicate), REPLACE(term.Object, N'"', N''), IIF(LEFT(term.Object, 1) = N'"', 1, 0)
    FROM STRING_SPLIT(REPLACE(REPLACE(@Statements, NCHAR(13), N' '), NCHAR(10), N' '), N';') AS part
    CROSS APPLY (SELECT TRIM(part.value) AS Text) AS line
    CROSS APPLY (SELECT CHARINDEX(N' ', line.Text) AS First, CHARINDEX(N' ', line.Text, CHARINDEX(N' ', line.Text) + 1) AS Second) AS gap
    CROSS APPLY
    (
        SELECT SUBSTRING(line.Text, gap.First + 1, gap.Second - gap.First - 1) AS Predicate, SUBSTRING(line.Text, gap.Second + 1, 200) AS Object
    ) AS term
    LEFT JOIN er_internal.Vocabulary AS standard ON standard.Iri LIKE N'%#' + IIF(term.Predicate = N'a', N'type', term.Predicate);

    EXEC er.LoadTriples @Source, N'Kg.Statements';

    IF NOT EXISTS (SELECT 1 FROM er.Jobs WHERE Job = N'kg')
        EXEC er.CreateJob N'kg';
    EXEC er.AddSource N'kg', @Source;
END;
GO

-- Stands in for blocking, training and scoring: the job's candidates become the rows given, as "left right score; ...".
-- Then runs collective inference over them as the Score stage does, without a context, so that each pair's SIM is its score.
CREATE PROCEDURE Kg.Infer
    @Pairs nvarchar(4000),
    @LearnsWeights bit = 0
AS
BEGIN
    CREATE TABLE #er_Hop (NodeKey int, StepId int, OtherKey int, Fan int, Weight float);
    CREATE TABLE #er_Step (StepId int, Name nvarchar(90) COLLATE Latin1_General_100_BIN2, Factor float);
    CREATE TABLE #er_ContextFeature (RecordKey int, FeatureId int, SourceId int, Weight float);
    CREATE TABLE #er_Cosine (LeftKey int, RightKey int, Cosine float);
    CREATE TABLE #er_Proposal (RecordKey int, OtherKey int);

    IF NOT EXISTS (SELECT 1 FROM er.Jobs WHERE Job = N'kg' AND CompletedStage IS NOT NULL)
        EXEC er.Profile N'kg';

    DECLARE @JobId int = (SELECT JobId FROM er_internal.Job WHERE Name = N'kg');
    DELETE er_internal.CandidatePair WHERE JobId = @JobId;
    DELETE er_internal.ProposedPair WHERE JobId = @JobId;
    DELETE er_internal.PairScore WHERE JobId = @JobId;
    DELETE er_internal.InferenceRound WHERE JobId = @JobId;

    INSERT er_internal.PairScore (JobId, LeftKey, RightKey, Score)
    SELECT @JobId, l.RecordKey, r.RecordKey, TRY_CAST(SUBSTRING(TRIM(part.value), LEN(l.RecordId) + LEN(r.RecordId) + 3, 10) AS float)
    FROM STRING_SPLIT(@Pairs, N';') AS part
    CROSS JOIN er_internal.Record AS l
    JOIN er_internal.Record AS r ON TRIM(part.value) LIKE l.RecordId + N' ' + r.RecordId + N' %';

    INSERT er_internal.CandidatePair (JobId, LeftKey, RightKey) SELECT JobId, LeftKey, RightKey FROM er_internal.PairScore WHERE JobId = @JobId;

    EXEC er_internal.ReadGraph @JobId;
    EXEC er_internal.InferJob @JobId, @LearnsWeights;
END;
GO

CREATE PROCEDURE Kg.AssertScore
    @LeftId nvarchar(200),
    @RightId nvarchar(200),
    @Low float,
    @High float
AS
BEGIN
    DECLARE @Score float = (SELECT Score FROM er.CandidatePairs WHERE Job = N'kg' AND LeftId = @LeftId AND RightId = @RightId);
    DECLARE @Message nvarchar(400) = CONCAT(@LeftId, N' and ', @RightId, N' score ', COALESCE(@Score, -1), N', not ', @Low, N' to ', @High);

    IF COALESCE(@Score, -1) NOT BETWEEN @Low AND @High
        EXEC tSQLt.Fail @Message;
END;
GO
