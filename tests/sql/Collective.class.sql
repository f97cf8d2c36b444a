-- Expected scores are the optima of the rules' squared hinges, worked by hand.
EXEC tSQLt.NewTestClass N'Collective';
GO

CREATE PROCEDURE Collective.SetUp
AS
BEGIN
    EXEC Kg.Load N'left', N'a1 name "x"; a2 name "y"; a3 name "z"';
    EXEC er.SetRule N'kg', 1, 1;
    EXEC er.SetRule N'kg', 2, 0;
    EXEC er.SetRule N'kg', 3, 4;
END;
GO

CREATE PROCEDURE Collective.[test rivals share a seat, and a pair alone balances its similarity against the priors]
AS
BEGIN
    EXEC Kg.Load N'right', N'b1 name "x"; b2 name "y"; b3 name "z"';
    EXEC er.SetRule N'kg', 2, 1;
    EXEC er.SetRule N'kg', 6, 6;

    EXEC Kg.Infer N'a1 b1 1; a1 b2 0.7; a3 b3 0.5';

    -- 12x + 6y = 11 and 6x + 12y = 9.8; and (1 + 4 * 0.5) / 6.
    EXEC Kg.AssertScore N'a1', N'b1', 0.672, 0.684;
    EXEC Kg.AssertScore N'a1', N'b2', 0.472, 0.484;
    EXEC Kg.AssertScore N'a3', N'b3', 0.495, 0.505;

    IF EXISTS (SELECT 1 FROM er.InferenceRounds AS a JOIN er.InferenceRounds AS b ON b.Pass = a.Pass AND b.Round > a.Round AND b.Objective > a.Objective)
        OR NOT EXISTS (SELECT 1 FROM er.InferenceRounds WHERE Round > 1)
        EXEC tSQLt.Fail N'The objective must be recorded for each round, and never rise.';
END;
GO

CREATE PROCEDURE Collective.[test within one graph, transitivity raises the third side of a triangle]
AS
BEGIN
    EXEC er.SetRule N'kg', 5, 1;

    EXEC Kg.Infer N'a1 a2 1; a1 a3 1; a2 a3 0';

    -- 5x + (2x - 1 - z) = 4 and z = 2x - 1 - z.
    EXEC Kg.AssertScore N'a1', N'a2', 0.744, 0.756;
    EXEC Kg.AssertScore N'a2', N'a3', 0.244, 0.256;
END;
GO

CREATE PROCEDURE Collective.[test when extending, several references map to one entity and the rest are new]
AS
BEGIN
    EXEC Kg.Load N'right', N'b1 name "x"; b2 name "x"; b3 name "z"';
    EXEC er.SetOption N'kg', N'Scenario', N'Extend';
    EXEC er.SetRule N'kg', 7, 2;
    EXEC er.SetRule N'kg', 8, 2;

    EXEC Kg.Infer N'a1 b1 1; a1 b2 1; a3 b3 0.6; b1 b3 1';

    -- The new entity's two rules act in series, as one more prior of weight 1: 4 * SIM / 6.
    EXEC Kg.AssertScore N'a1', N'b1', 0.66, 0.673;
    EXEC Kg.AssertScore N'a1', N'b2', 0.66, 0.673;
    EXEC Kg.AssertScore N'a3', N'b3', 0.394, 0.406;
    EXEC Kg.AssertScore N'b1', N'b3', -1, -1;

    DECLARE @Finding nvarchar(2000) = (SELECT Finding FROM er.Findings WHERE FindingId = N'NewEntities');
    EXEC tSQLt.AssertEqualsString N'1 of 3 added records are new entities.', @Finding;
END;
GO

CREATE PROCEDURE Collective.[test classes that agree raise a pair, and ones that differ or exclude each other lower it]
AS
BEGIN
    EXEC Kg.Load N'left', N'a1 a Cat; a2 a Cat; a3 a Cat; a4 a Dog; Cat disjointWith Car';
    EXEC Kg.Load N'right', N'b1 a Cat; b2 a Dog; b3 a Car';
    EXEC er.SetRule N'kg', 9, 5;
    EXEC er.SetRule N'kg', 10, 3;
    EXEC er.SetRule N'kg', 11, 12;

    EXEC Kg.Infer N'a1 b1 0.3; a2 b2 0.3; a3 b3 0.3';

    -- 0.3 times 9 / 10, 4 / 8 and 4 / 20.
    EXEC Kg.AssertScore N'a1', N'b1', 0.265, 0.275;
    EXEC Kg.AssertScore N'a2', N'b2', 0.145, 0.155;
    EXEC Kg.AssertScore N'a3', N'b3', 0.055, 0.065;
END;
GO

CREATE PROCEDURE Collective.[test matched neighbours align an inverse relation, propose a pair and prove it, and disagree with another]
AS
BEGIN
    EXEC Kg.Load N'left', N'a1 wrote a2; a3 wrote a4; a5 wrote a4; a3 wrote a6; a7 wrote a6; a1 wrote a8; a3 wrote a8; a5 wrote a8';
    EXEC Kg.Load N'right', N'b2 by b1; b4 by b3; b4 by b5; b6 by b3; b6 by b7; b8 by b1; b8 by b3; b8 by b5; b9 by b0';
    EXEC er.SetRule N'kg', 1, 0.2;

    EXEC Kg.Infer N'a1 b1 1; a2 b2 1; a3 b3 1; a4 b4 1; a5 b5 1; a7 b7 1; a6 b9 0.2';

    EXEC Kg.AssertScore N'a8', N'b8', 0.6, 1;
    -- Without disagreement it would be 0.2 * 4 / 4.2, which is 0.19.
    EXEC Kg.AssertScore N'a6', N'b9', 0, 0.188;

    DECLARE @IsInverse bit = (SELECT IsInverse FROM er.Alignments WHERE Term = N'wrote' AND OtherTerm = N'by' AND Origin = N'Matches');
    IF COALESCE(@IsInverse, 0) = 0
        EXEC tSQLt.Fail N'wrote should be the inverse of by.';
END;
GO

CREATE PROCEDURE Collective.[test exclusive relations to one entity part a pair]
AS
BEGIN
    EXEC Kg.Load N'left', N'a1 mother urn:c; a2 name "x"';
    EXEC Kg.Load N'right', N'b1 father urn:c; b2 name "x"';
    EXEC er.Align N'kg', N'left', N'mother', N'right', N'father', N'Exclusive';
    EXEC er.SetRule N'kg', 14, 15;

    EXEC Kg.Infer N'a1 b1 1; a2 b2 1';

    EXEC Kg.AssertScore N'a1', N'b1', 0.195, 0.205;
    EXEC Kg.AssertScore N'a2', N'b2', 0.795, 0.805;
END;
GO

CREATE PROCEDURE Collective.[test each template acts on the pairs that its blanks select]
AS
BEGIN
    EXEC Kg.Load N'left', N'a1 form "EP"; a2 form "LP"; a3 a Artist; a4 album a5; a6 artist a7; a6 genre "jazz"; a7 plays "jazz"';
    EXEC Kg.Load N'right', N'b1 form "ep"; b2 form "EP"; b3 a Artist; b4 album b5; b6 artist b7; b6 genre "jazz"; b7 plays "jazz"';
    EXEC er.Decide @Job = N'kg', @LeftId = N'a4', @RightId = N'b4', @IsSame = 1, @LeftSource = N'left', @RightSource = N'right';
    EXEC er.Decide @Job = N'kg', @LeftId = N'a7', @RightId = N'b7', @IsSame = 1, @LeftSource = N'left', @RightSource = N'right';
    EXEC er.SetRule N'kg', 9, 0;
    EXEC er.SetRule N'kg', 12, 0;
    EXEC er.SetRule N'kg', 15, 5, N'form';
    EXEC er.SetRule N'kg', 16, 15, N'Artist';
    EXEC er.SetRule N'kg', 17, 3, N'album';
    EXEC er.SetRule N'kg', 18, 5, N'artist', N'genre', N'plays';

    EXEC Kg.Infer N'a1 b1 1; a2 b2 1; a3 b3 1; a4 b4 0.8; a5 b5 0.1; a6 b6 0.5; a7 b7 1';

    EXEC Kg.AssertScore N'a1', N'b1', 0.895, 0.905;
    EXEC Kg.AssertScore N'a2', N'b2', 0.795, 0.805;
    EXEC Kg.AssertScore N'a3', N'b3', 0.945, 0.955;
    EXEC Kg.AssertScore N'a5', N'b5', 0.595, 0.605;
    EXEC Kg.AssertScore N'a6', N'b6', 0.445, 0.455;
END;
GO

CREATE PROCEDURE Collective.[test weights learnt from labels put an unlabelled pair of the same kind right]
AS
BEGIN
    EXEC Kg.Load N'left', N'a1 a Cat; a2 a Cat; a3 a Cat; a4 a Dog';
    EXEC Kg.Load N'right', N'b1 a Cat; b2 a Dog; b3 a Dog; b4 a Dog';
    EXEC er.Align N'kg', N'left', N'Cat', N'right', N'Dog', N'Different';
    EXEC er.Decide @Job = N'kg', @LeftId = N'a1', @RightId = N'b1', @IsSame = 1, @LeftSource = N'left', @RightSource = N'right';
    EXEC er.Decide @Job = N'kg', @LeftId = N'a2', @RightId = N'b2', @IsSame = 0, @LeftSource = N'left', @RightSource = N'right';

    EXEC Kg.Infer N'a1 b1 0.9; a2 b2 0.9; a3 b3 0.9; a4 b4 0.9', @LearnsWeights = 1;

    -- With the weights as given, the first would be 0.9 * 4 / 6 and the second 0.9 * 5 / 6.
    EXEC Kg.AssertScore N'a3', N'b3', 0, 0.3;
    EXEC Kg.AssertScore N'a4', N'b4', 0.8, 1;

    IF NOT EXISTS (SELECT 1 FROM er.Rules WHERE RuleNumber = 10 AND Origin = N'Learned' AND Weight > 1)
        EXEC tSQLt.Fail N'Label disagreement should have been given more weight.';
END;
GO

CREATE PROCEDURE Collective.[test learning without labels is refused]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51224;
    EXEC er.InferCollectively N'kg', @LearnWeights = 1;
END;
GO

CREATE PROCEDURE Collective.[test a template must name something that the job has]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51223, @ExpectedMessagePattern = N'%''Class'' named ''name''%';
    EXEC er.SetRule N'kg', 16, 1, N'name';
END;
GO
