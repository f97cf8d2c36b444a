EXEC tSQLt.NewTestClass N'Strategies';
GO

CREATE PROCEDURE Strategies.SetUp
AS
BEGIN
    CREATE TABLE Strategies.Ours (Id nvarchar(2) NOT NULL PRIMARY KEY, Name nvarchar(20), City nvarchar(20), Trade nvarchar(20));
    CREATE TABLE Strategies.Theirs (Id nvarchar(2) NOT NULL PRIMARY KEY, Label nvarchar(20), City nvarchar(20), Trade nvarchar(20));

    -- a1-b1 agree on three keys, a2-b2 on two, and a1-b2, a2-b1 and a3-b3 on one.
    INSERT Strategies.Ours
    VALUES (N'a1', N'Ada', N'Leeds', N'baker'), (N'a2', N'Bram', N'Leeds', N'miner'), (N'a3', N'Cleo', N'York', NULL);
    INSERT Strategies.Theirs
    VALUES (N'b1', N'ADA', N'Leeds', N'baker'), (N'b2', N'Bram', N'Leeds', N'nurse'), (N'b3', N'Cleo', N'Hull', N'pilot');

    EXEC er.LoadTable N'ours', N'Strategies.Ours';
    EXEC er.LoadTable N'theirs', N'Strategies.Theirs';
    EXEC er.CreateJob N'j';
    EXEC er.AddSource N'j', N'ours';
    EXEC er.AddSource N'j', N'theirs';
    EXEC er.AddMatchingKey N'j', N'Name', N'Label';
    EXEC er.AddMatchingKey N'j', N'City';
    EXEC er.AddMatchingKey N'j', N'Trade';
END;
GO

CREATE PROCEDURE Strategies.AssertVerdicts
    @Expected nvarchar(4000)
AS
BEGIN
    SELECT value COLLATE Latin1_General_100_BIN2 AS Verdict INTO #ExpectedVerdict FROM STRING_SPLIT(@Expected, N' ');
    SELECT LeftId + RightId + CASE WHEN IsKept = 1 THEN N'' ELSE N':' + DroppedBy END AS Verdict
    INTO #ActualVerdict
    FROM er.CandidatePairs
    WHERE Job = N'j';

    EXEC tSQLt.AssertEqualsTable N'#ExpectedVerdict', N'#ActualVerdict';
END;
GO

CREATE PROCEDURE Strategies.AssertLinks
    @Expected nvarchar(4000)
AS
BEGIN
    SELECT value COLLATE Latin1_General_100_BIN2 AS Link INTO #ExpectedLink FROM STRING_SPLIT(@Expected, N' ');
    SELECT LeftId + RightId AS Link INTO #ActualLink FROM er.Links WHERE Job = N'j';

    EXEC tSQLt.AssertEqualsTable N'#ExpectedLink', N'#ActualLink';
END;
GO

CREATE PROCEDURE Strategies.[test Kim's soldier has masses of three eighths, five eighths and nothing, and is not linked]
AS
BEGIN
    CREATE TABLE Strategies.Freebase
    (
        Id int NOT NULL PRIMARY KEY, en nvarchar(20), de nvarchar(20), fr nvarchar(20), es nvarchar(20),
        it nvarchar(20), nl nvarchar(20), pl nvarchar(20), pt nvarchar(20)
    );
    INSERT Strategies.Freebase VALUES (1, N'Pharnabazus', N'Pharnabazos', N'Pharnabaze', N'Eins', N'Zwei', N'Drei', N'Vier', N'Sechs');
    EXEC er.LoadTable N'freebase', N'Strategies.Freebase';
    UPDATE Strategies.Freebase SET es = N'Uno', it = N'Dos', nl = N'Tres', pl = N'Cuatro', pt = N'Cinco';
    EXEC er.LoadTable N'wikidata', N'Strategies.Freebase';
    EXEC er.CreateJob N'kim';
    EXEC er.AddSource N'kim', N'freebase';
    EXEC er.AddSource N'kim', N'wikidata';
    EXEC er.AddMatchingKey N'kim', N'en';
    EXEC er.AddMatchingKey N'kim', N'de';
    EXEC er.AddMatchingKey N'kim', N'fr';
    EXEC er.AddMatchingKey N'kim', N'es';
    EXEC er.AddMatchingKey N'kim', N'it';
    EXEC er.AddMatchingKey N'kim', N'nl';
    EXEC er.AddMatchingKey N'kim', N'pl';
    EXEC er.AddMatchingKey N'kim', N'pt';

    EXEC er.ApplyStrategy N'kim', N'Consistency';
    EXEC er.ApplyStrategy N'kim', N'Belief';

    SELECT b.Link, b.Unlink, b.Uncertain, b.Belief, b.Plausibility, p.Score, p.DroppedBy
    INTO #Actual
    FROM er.Beliefs AS b
    JOIN er.CandidatePairs AS p ON p.Job = b.Job
    WHERE b.Job = N'kim';
    SELECT * INTO #Expected FROM #Actual WHERE 1 = 0;
    INSERT #Expected VALUES (0.375, 0.625, 0, 0.375, 0.375, 0.375, N'Belief');
    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
END;
GO

CREATE PROCEDURE Strategies.[test a key with several values agrees if any is shared]
AS
BEGIN
    CREATE TABLE Strategies.Fact (Subject nvarchar(9), Predicate nvarchar(9), Object nvarchar(9));
    INSERT Strategies.Fact
    VALUES
        (N'x', N'alias', N'Ada'), (N'x', N'alias', N'Addy'), (N'y', N'alias', N'Addy'), (N'y', N'alias', N'Della'),
        (N'z', N'alias', N'Bram'), (N'x', N'city', N'Leeds'), (N'y', N'city', N'York'), (N'z', N'city', N'Hull');
    EXEC er.LoadTriples N'facts', N'Strategies.Fact';
    EXEC er.CreateJob N'several';
    EXEC er.AddSource N'several', N'facts';

    EXEC er.ApplyStrategy N'several', N'Consistency';

    DECLARE @Pairs nvarchar(100) = (SELECT STRING_AGG(CONCAT(LeftId, RightId, Score), N' ') FROM er.CandidatePairs);
    IF COALESCE(@Pairs, N'') NOT IN (N'xy0.5', N'yx0.5')
        EXEC tSQLt.Fail N'Expected only x and y, agreeing on one key of two, but found ', @Pairs;
END;
GO

CREATE PROCEDURE Strategies.[test each pair names the strategy that dropped it, until they are reset]
AS
BEGIN
    EXEC er.ApplyStrategy N'j', N'Consistency';
    EXEC er.ApplyStrategy N'j', N'maxconfidence';
    EXEC er.ApplyStrategy N'j', N'Threshold';
    EXEC Strategies.AssertVerdicts N'a1b1 a2b2 a1b2:MaxConfidence a2b1:MaxConfidence a3b3:Threshold';

    EXEC er.ApplyStrategy N'j', @Reset = 1;

    EXEC Strategies.AssertVerdicts N'a1b1 a2b2 a1b2 a2b1 a3b3';
END;
GO

CREATE PROCEDURE Strategies.[test what a strategy keeps is linked, even under the Threshold option]
AS
BEGIN
    EXEC er.ApplyStrategy N'j', N'Consistency';
    EXEC er.ApplyStrategy N'j', N'MaxConfidence';

    EXEC er.Publish N'j';

    EXEC Strategies.AssertLinks N'a1b1 a2b2 a3b3';
END;
GO

CREATE PROCEDURE Strategies.[test the chain is applied again when the data changes]
AS
BEGIN
    EXEC er.ApplyStrategy N'j', N'Consistency';
    EXEC er.ApplyStrategy N'j', N'Threshold', @Threshold = 0.9;
    EXEC er.Resolve N'j';
    UPDATE Strategies.Theirs SET Trade = N'miner' WHERE Id = N'b2';
    EXEC er.LoadTable N'theirs', N'Strategies.Theirs';

    EXEC er.Resolve N'j';

    EXEC Strategies.AssertVerdicts N'a1b1 a2b2 a1b2:Threshold a2b1:Threshold a3b3:Threshold';
    EXEC Strategies.AssertLinks N'a1b1 a2b2';
END;
GO

CREATE PROCEDURE Strategies.[test Consistency judges only the candidates of a job that was blocked]
AS
BEGIN
    EXEC er.AddBlockingKey N'j', N'k', N'City';
    EXEC er.Block N'j';

    EXEC er.ApplyStrategy N'j', N'Consistency', @RequireAll = 1;

    EXEC Strategies.AssertVerdicts N'a1b1 a2b2:Consistency a1b2:Consistency a2b1:Consistency';
END;
GO

CREATE PROCEDURE Strategies.[test blocking or scoring again ends the chain]
AS
BEGIN
    EXEC er.ApplyStrategy N'j', N'Consistency', @RequireAll = 1;
    EXEC er.Score N'j';
    EXEC Strategies.AssertVerdicts N'a1b1 a2b2 a1b2 a2b1 a3b3';

    EXEC er.ApplyStrategy N'j', N'OneToOne';
    EXEC er.Block N'j', N'MatchingKeys';
    EXEC er.Cluster N'j';
    EXEC Strategies.AssertVerdicts N'a1b1 a2b2 a1b2 a2b1 a3b3';
END;
GO

CREATE PROCEDURE Strategies.[test scores between two thresholds go to review]
AS
BEGIN
    EXEC er.ApplyStrategy N'j', N'Consistency';

    EXEC er.ApplyStrategy N'j', N'Threshold', @Threshold = 0.9, @ReviewThreshold = 0.6;
    EXEC er.Publish N'j';

    SELECT LeftId + RightId AS Pair INTO #Actual FROM er.ReviewQueue WHERE Job = N'j';
    SELECT N'a2b2' COLLATE Latin1_General_100_BIN2 AS Pair INTO #Expected;
    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
    EXEC Strategies.AssertLinks N'a1b1';
END;
GO

CREATE PROCEDURE Strategies.[test Belief can share out the model's score, and leaves it as it was]
AS
BEGIN
    EXEC er.Block N'j', N'MatchingKeys';
    EXEC er.Score N'j';
    SELECT ROUND(Score * 2 / 3, 9) AS Link, ROUND(1e0 / 3, 9) AS Uncertain, Score
    INTO #Expected
    FROM er.CandidatePairs
    WHERE LeftId = N'a3';

    EXEC er.ApplyStrategy N'j', N'Belief', @BeliefRule = N'Score';

    SELECT ROUND(b.Link, 9) AS Link, ROUND(b.Uncertain, 9) AS Uncertain, p.Score
    INTO #Actual
    FROM er.Beliefs AS b
    JOIN er.CandidatePairs AS p ON p.LeftId = b.LeftId
    WHERE b.LeftId = N'a3';
    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
END;
GO

CREATE PROCEDURE Strategies.[test an unknown strategy is refused with the list of strategies]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51105, @ExpectedMessagePattern = N'%BestOneToOne%not ''Best''%';
    EXEC er.ApplyStrategy N'j', N'Best';
END;
GO

CREATE PROCEDURE Strategies.[test an unknown rule is refused]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51121;
    EXEC er.ApplyStrategy N'j', N'Belief', @BeliefRule = N'Bayes';
END;
GO
