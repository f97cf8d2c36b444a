EXEC tSQLt.NewTestClass N'Linking';
GO

CREATE PROCEDURE Linking.SetUp
AS
BEGIN
    CREATE TABLE Linking.Graph (Subject nvarchar(100), Predicate nvarchar(100), Object nvarchar(100));
    CREATE TABLE Linking.Sentence (Subject nvarchar(100), Predicate nvarchar(100), Object nvarchar(100), Sentence nvarchar(max));
    CREATE TABLE Linking.Result
    (
        Mention nvarchar(4000) COLLATE Latin1_General_100_BIN2,
        Start int,
        Rank int,
        Iri nvarchar(4000) COLLATE Latin1_General_100_BIN2,
        Label nvarchar(400) COLLATE Latin1_General_100_BIN2,
        Score float,
        LogPrior float,
        LogTextContext float,
        LogEntityContext float
    );
END;
GO

-- Loads the labels in Linking.Graph, and the rows of Linking.Sentence both as relations and as their sentences.
CREATE PROCEDURE Linking.LoadSource
AS
BEGIN
    INSERT Linking.Graph SELECT DISTINCT Subject, Predicate, Object FROM Linking.Sentence;
    EXEC er.LoadTriples N'kg', N'Linking.Graph';
    EXEC er.LoadMentions N'kg', N'Linking.Sentence';
END;
GO

-- Four entities, with the frequencies 2, 1, 2 and 1. Their documents have 7, 3, 7 and 3 words, from a vocabulary of 7.
CREATE PROCEDURE Linking.GivenFourEntities
AS
BEGIN
    INSERT Linking.Graph VALUES
        (N'lee', N'label', N'Ann Lee'), (N'roy', N'label', N'Ann Roy'), (N'acme', N'label', N'Acme'), (N'bolt', N'label', N'Bolt');
    INSERT Linking.Sentence VALUES
        (N'lee', N'leads', N'acme', N'Lee leads Acme'),
        (N'lee', N'leads', N'acme', N'Lee leads Acme today.'),
        (N'roy', N'left', N'bolt', N'Roy left Bolt');
    EXEC Linking.LoadSource;
END;
GO

CREATE PROCEDURE Linking.GivenFounders
AS
BEGIN
    INSERT Linking.Graph VALUES
        (N'jobs', N'label', N'Steve Jobs'), (N'wozniak', N'label', N'Steve Wozniak'), (N'wozniak', N'altLabel', N'Woz'),
        (N'ballmer', N'label', N'Steve Ballmer'), (N'brin', N'label', N'Sergey Brin'), (N'lavrov', N'label', N'Sergey Lavrov'),
        (N'page', N'label', N'Larry Page'), (N'ellison', N'label', N'Larry Ellison'), (N'apple', N'label', N'Apple'),
        (N'microsoft', N'label', N'Microsoft'), (N'google', N'label', N'Google'), (N'oracle', N'label', N'Oracle'),
        (N'pixar', N'label', N'Pixar'), (N'russia', N'label', N'Russia'), (N'novel', N'label', N'War and Peace'),
        (N'founded', N'label', N'Steve the predicate');
    INSERT Linking.Sentence VALUES
        (N'jobs', N'founded', N'apple', N'Steve Jobs started Apple in a garage.'),
        (N'jobs', N'led', N'apple', N'The board of Apple fired Steve Jobs in 1985.'),
        (N'jobs', N'led', N'pixar', N'Steve Jobs paid for the films of Pixar.'),
        (N'wozniak', N'founded', N'apple', N'Steve Wozniak designed the circuit boards of Apple.'),
        (N'ballmer', N'led', N'microsoft', N'Steve Ballmer ran Microsoft until 2014.'),
        (N'brin', N'founded', N'google', N'Sergey Brin wrote a search algorithm for Google.'),
        (N'page', N'founded', N'google', N'Larry Page built Google around a search algorithm.'),
        (N'brin', N'knows', N'page', N'Sergey Brin met Larry Page as a student.'),
        (N'ellison', N'founded', N'oracle', N'Larry Ellison set up Oracle.'),
        (N'ellison', N'led', N'oracle', N'Larry Ellison sold databases at Oracle.'),
        (N'ellison', N'owns', N'oracle', N'Larry Ellison holds much of Oracle.'),
        (N'lavrov', N'serves', N'russia', N'Sergey Lavrov speaks for Russia.'),
        (N'lavrov', N'serves', N'russia', N'Sergey Lavrov is a minister of Russia.'),
        (N'lavrov', N'born', N'russia', N'Sergey Lavrov was born in Russia.');
    EXEC Linking.LoadSource;
END;
GO

CREATE PROCEDURE Linking.Link
    @Text nvarchar(max),
    @Mention nvarchar(max) = NULL,
    @Method nvarchar(20) = N'Dirichlet',
    @Mentions nvarchar(max) = NULL,
    @Top int = 10
AS
BEGIN
    DELETE Linking.Result;
    INSERT Linking.Result EXEC er.LinkMentions N'kg', @Text, @Top, @Mention, @Mentions, @Method;
END;
GO

-- @Expected lists mention=iri for each mention's first candidate, with commas between.
CREATE PROCEDURE Linking.AssertBest
    @Expected nvarchar(4000)
AS
BEGIN
    SELECT CAST(value AS nvarchar(4000)) COLLATE Latin1_General_100_BIN2 AS Link INTO #ExpectedLink FROM STRING_SPLIT(@Expected, N',');
    SELECT CAST(CONCAT(Mention, N'=', Iri) AS nvarchar(4000)) COLLATE Latin1_General_100_BIN2 AS Link INTO #ActualLink FROM Linking.Result WHERE Rank = 1;
    EXEC tSQLt.AssertEqualsTable N'#ExpectedLink', N'#ActualLink';
END;
GO

CREATE PROCEDURE Linking.AssertTerms
    @Iri nvarchar(100),
    @Prior float,
    @TextContext float,
    @EntityContext float
AS
BEGIN
    SELECT ROUND(@Prior, 8) AS Prior, ROUND(@TextContext, 8) AS TextContext, ROUND(@EntityContext, 8) AS EntityContext INTO #ExpectedTerm;

    SELECT ROUND(EXP(LogPrior), 8) AS Prior, ROUND(EXP(LogTextContext), 8) AS TextContext, ROUND(EXP(LogEntityContext), 8) AS EntityContext
    INTO #ActualTerm
    FROM Linking.Result
    WHERE Iri = @Iri;

    EXEC tSQLt.AssertEqualsTable N'#ExpectedTerm', N'#ActualTerm';
END;
GO

CREATE PROCEDURE Linking.[test AddOne gives equations 4, 5 and 7 as worked by hand]
AS
BEGIN
    EXEC Linking.GivenFourEntities;

    EXEC Linking.Link N'Ann leads Acme', N'Ann', N'AddOne';

    -- Lee: 2/6, (2+1)/(7+7) for each of two words, (2+1)/(2+4). Roy: 1/6, (0+1)/(3+7) twice, (0+1)/(2+4).
    EXEC Linking.AssertTerms N'lee', 0.333333333, 0.045918367, 0.5;
    EXEC Linking.AssertTerms N'roy', 0.166666667, 0.01, 0.166666667;

    DECLARE @Score float = (SELECT ROUND(Score, 6) FROM Linking.Result WHERE Iri = N'lee' AND Rank = 1);
    DECLARE @Expected float = 0.964975;
    EXEC tSQLt.AssertEquals @Expected, @Score;
END;
GO

CREATE PROCEDURE Linking.[test Dirichlet gives the terms worked by hand]
AS
BEGIN
    EXEC Linking.GivenFourEntities;

    EXEC Linking.Link N'Ann leads the Acme', N'Ann';

    -- Pseudo-counts: 0.7 words and 0.4 relations. Each of the two words is 4/20 of the source and 2/7 of the predicate "leads".
    -- Lee: ((2 + 0.7 (0.9 x 0.2 + 0.1 x 2/7)) / 7.7)^2 and (2 + 0.4 x 2/6) / 2.4. Roy: (0.7 x 0.9 x 0.2 / 3.7)^2 and (0.4 x 2/6) / 1.4.
    EXEC Linking.AssertTerms N'lee', 0.333333333, 0.077674414, 0.888888889;
    EXEC Linking.AssertTerms N'roy', 0.166666667, 0.001159679, 0.095238095;
END;
GO

CREATE PROCEDURE Linking.[test an ambiguous neighbour counts as the weighted mean of its candidates]
AS
BEGIN
    EXEC Linking.GivenFourEntities;

    EXEC Linking.Link N'Ann Acme', N'Acme', N'AddOne';

    -- "Ann" is Lee with weight 2 x 3/14 and Roy with 1 x 1/10, that is 30/37 and 7/37; then 30/37 x 3/6 + 7/37 x 1/5.
    EXEC Linking.AssertTerms N'acme', 0.333333333, 1, 0.443243243;
END;
GO

CREATE PROCEDURE Linking.[test Steve is Jobs with Apple and Ballmer with Microsoft]
AS
BEGIN
    EXEC Linking.GivenFounders;

    EXEC Linking.Link N'When was Steve fired from Apple?';
    EXEC Linking.AssertBest N'Steve=jobs,Apple=apple';

    EXEC Linking.Link N'When did Steve retire from Microsoft?';
    EXEC Linking.AssertBest N'Steve=ballmer,Microsoft=microsoft';

    EXEC Linking.Link N'When did Steve retire from Microsoft?', @Method = N'AddOne';
    EXEC Linking.AssertBest N'Steve=ballmer,Microsoft=microsoft';
END;
GO

CREATE PROCEDURE Linking.[test Sergey and Larry are resolved together, against their priors]
AS
BEGIN
    EXEC Linking.GivenFounders;

    EXEC Linking.Link N'Sergey and Larry', @Method = N'Prior';
    EXEC Linking.AssertBest N'Sergey=lavrov,Larry=ellison';

    EXEC Linking.Link N'Sergey and Larry';
    EXEC Linking.AssertBest N'Sergey=brin,Larry=page';

    EXEC Linking.Link N'which search algorithm did sergey and larry invent', @Method = N'AddOne', @Mentions = N'["sergey", "larry"]';
    EXEC Linking.AssertBest N'sergey=brin,larry=page';
END;
GO

CREATE PROCEDURE Linking.[test a graph with no sentences links by its relations]
AS
BEGIN
    EXEC Linking.GivenFounders;
    DELETE Linking.Sentence;
    EXEC er.LoadMentions N'kg', N'Linking.Sentence';

    EXEC Linking.Link N'Sergey and Larry';

    EXEC Linking.AssertBest N'Sergey=brin,Larry=page';
END;
GO

CREATE PROCEDURE Linking.[test the longest name is spotted, by alias too, as the text spells it]
AS
BEGIN
    EXEC Linking.GivenFounders;

    EXEC Linking.Link N'Did WOZ and Stéve  Ballmer read War and Peace at Apple''s office?';

    EXEC Linking.AssertBest N'WOZ=wozniak,Stéve  Ballmer=ballmer,War and Peace=novel,Apple=apple';
    DECLARE @Found nvarchar(100) = (SELECT CONCAT(Start, N' ', Label) FROM Linking.Result WHERE Iri = N'wozniak');
    EXEC tSQLt.AssertEqualsString N'5 Steve Wozniak', @Found;
END;
GO

CREATE PROCEDURE Linking.[test names in a script without spaces are spotted]
AS
BEGIN
    INSERT Linking.Graph VALUES (N'apple', N'label', N'苹果公司'), (N'jobs', N'label', N'乔布斯');
    EXEC Linking.LoadSource;

    EXEC Linking.Link N'乔布斯创办了苹果';

    EXEC Linking.AssertBest N'乔布斯=jobs,苹果=apple';
END;
GO

CREATE PROCEDURE Linking.[test unknown words leave the prior, and Top cuts the ranking but not the scores]
AS
BEGIN
    EXEC Linking.GivenFounders;

    EXEC Linking.Link N'Steve zzyzx qwerty', @Top = 2;

    SELECT Rank, Iri, ROUND(Score, 6) AS Score INTO #Actual FROM Linking.Result;
    SELECT TOP (0) Rank, Iri, Score INTO #Expected FROM #Actual;
    INSERT #Expected VALUES (1, N'jobs', 0.6), (2, N'ballmer', 0.2);
    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
END;
GO

CREATE PROCEDURE Linking.[test no text, no candidate and LIKE patterns give no rows]
AS
BEGIN
    EXEC Linking.GivenFounders;

    INSERT Linking.Result EXEC er.LinkMentions N'kg', N'';
    INSERT Linking.Result EXEC er.LinkMentions N'kg', NULL;
    INSERT Linking.Result EXEC er.LinkMentions N'kg', N'who and what';
    INSERT Linking.Result EXEC er.LinkMentions N'kg', N'Bill at Apple', @Mention = N'Bill';
    INSERT Linking.Result EXEC er.LinkMentions N'kg', N'% St_ve [S]teve Ste%';
    INSERT Linking.Result EXEC er.LinkMentions N'kg', N'Steve', @Mentions = N'["%", "St_ve", "[S]teve"]';

    EXEC tSQLt.AssertEmptyTable N'Linking.Result';
END;
GO

CREATE PROCEDURE Linking.[test a reloaded graph is indexed again, without the sentences of nodes that went]
AS
BEGIN
    EXEC Linking.GivenFourEntities;
    DELETE Linking.Graph WHERE Subject = N'lee';
    INSERT Linking.Graph VALUES (N'http://example.org/Ann_Day', N'left', N'bolt');
    EXEC er.LoadTriples N'kg', N'Linking.Graph';

    EXEC Linking.Link N'Ann Day, Lee and Roy';

    EXEC Linking.AssertBest N'Ann Day=http://example.org/Ann_Day,Roy=roy';
    DECLARE @Left nvarchar(4000) = (SELECT STRING_AGG(Sentence, N'|') FROM er_internal.MentionSentence);
    EXEC tSQLt.AssertEqualsString N'Roy left Bolt', @Left;
END;
GO

CREATE PROCEDURE Linking.[test text past the limit is refused]
AS
BEGIN
    DECLARE @Text nvarchar(max) = REPLICATE(CAST(N'x' AS nvarchar(max)), 4001);
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51412;
    EXEC er.LinkMentions N'kg', @Text;
END;
GO

CREATE PROCEDURE Linking.[test an unknown method is refused]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51411;
    EXEC er.LinkMentions N'kg', N'Steve', @Method = N'Magic';
END;
GO

CREATE PROCEDURE Linking.[test a Top below one is refused]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51410;
    EXEC er.LinkMentions N'kg', N'Steve', 0;
END;
GO

CREATE PROCEDURE Linking.[test mentions that are not an array of strings are refused]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51414;
    EXEC er.LinkMentions N'kg', N'Steve', @Mentions = N'{"names": "[Steve]"}';
END;
GO

CREATE PROCEDURE Linking.[test Mention and Mentions together are refused]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51413;
    EXEC er.LinkMentions N'kg', N'Steve', @Mention = N'Steve', @Mentions = N'["Steve"]';
END;
GO

CREATE PROCEDURE Linking.[test a sentence about an unknown subject is refused by name]
AS
BEGIN
    EXEC Linking.GivenFourEntities;
    INSERT Linking.Sentence VALUES (N'nobody', N'left', N'bolt', N'Nobody left.');

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51402, @ExpectedMessagePattern = N'%nobody%';
    EXEC er.LoadMentions N'kg', N'Linking.Sentence';
END;
GO

CREATE PROCEDURE Linking.[test a sentence past the limit is refused]
AS
BEGIN
    EXEC Linking.GivenFourEntities;
    INSERT Linking.Sentence VALUES (N'roy', N'left', N'bolt', REPLICATE(CAST(N'x' AS nvarchar(max)), 4001));

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51401;
    EXEC er.LoadMentions N'kg', N'Linking.Sentence';
END;
GO

CREATE PROCEDURE Linking.[test a table with no Sentence column is refused]
AS
BEGIN
    EXEC Linking.GivenFourEntities;

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51400, @ExpectedMessagePattern = N'%Sentence%';
    EXEC er.LoadMentions N'kg', N'Linking.Graph';
END;
GO
