-- What warehouse.db.br holds. It was made by the last build whose migrations end at 0022, and is never made again by a later one:
--   head -n 301 samples/customers.csv > customers.csv
--   er load customers.csv --table Customer --db warehouse.db
--   er sql --input contents.sql --db warehouse.db
-- and compressed with Brotli.

EXEC er.AddSynonym N'Vonnie', N'Siobhan', N'GivenName';

-- A job that ran twice, with options and every kind of decision.
EXEC er.Resolve N'customers', N'dbo.Customer', @IdColumn = N'id';
EXEC er.SetOption N'customers', N'Threshold', N'0.6';
EXEC er.SetOption N'customers', N'Survivorship', N'Longest', @Property = N'street';
EXEC er.Decide N'customers', N'C0002', N'C0003', 1, @DecidedBy = N'steward';
EXEC er.Decide N'customers', N'C0001', N'C0210', 0, @DecidedBy = N'steward';
EXEC er.Decide N'customers', N'C0004', N'C0005', 1, @DecidedBy = N'steward';
EXEC er.Decide N'customers', N'C0004', N'C0005', NULL, @DecidedBy = N'steward';
EXEC er.Resolve N'customers';

-- No run has seen this one yet.
EXEC er.Decide N'customers', N'C0006', N'C0007', 1, @DecidedBy = N'steward';
GO

-- A job with blocking and a strategy of its own.
EXEC er.CreateJob N'tuned';
EXEC er.AddSource N'tuned', N'dbo.Customer';
EXEC er.AddBlockingKey N'tuned', N'surname', N'last_name', N'Phonetic';
EXEC er.Block N'tuned';
EXEC er.ApplyStrategy N'tuned', N'Threshold', @Threshold = 0.8;
EXEC er.Resolve N'tuned';
GO

-- A job on a graph.
SELECT N'urn:customer:' + id AS Subject, N'urn:name' AS Predicate, CONCAT(first_name, N' ', last_name) AS Object, 1 AS IsLiteral
INTO dbo.Statement
FROM dbo.Customer
UNION ALL SELECT N'urn:customer:' + id, N'urn:born', birth_date, 1 FROM dbo.Customer WHERE birth_date <> N''
UNION ALL SELECT N'urn:customer:' + id, N'urn:email', email, 1 FROM dbo.Customer WHERE email <> N'';
GO
EXEC er.LoadTriples N'people', N'dbo.Statement';
EXEC er.CreateJob N'graph';
EXEC er.AddSource N'graph', N'people';
EXEC er.Resolve N'graph';
GO

-- A job with a constraint, and answers and labels that go against its links, from which it learnt.
EXEC er.Resolve N'taught', N'dbo.Customer', @IdColumn = N'id', @Options = N'birth_date.Constraint=MustAgree';

SELECT ROW_NUMBER() OVER (ORDER BY LeftId, RightId) AS Number, LeftId, RightId INTO #Answer FROM er.Links WHERE Job = N'taught';
SELECT TOP (200) LeftId, RightId, 0 AS IsMatch INTO dbo.Label FROM er.CandidatePairs WHERE Job = N'taught' ORDER BY Score DESC, LeftId, RightId;
EXEC er.Train N'taught', N'dbo.Label';

DECLARE @Number int = 1, @LeftId nvarchar(20), @RightId nvarchar(20);
WHILE @Number <= 20
BEGIN
    SELECT @LeftId = LeftId, @RightId = RightId FROM #Answer WHERE Number = @Number;
    EXEC er.Decide N'taught', @LeftId, @RightId, 0, @DecidedBy = N'steward';
    SET @Number += 1;
END;

EXEC er.Learn N'taught';
EXEC er.Resolve N'taught';
GO

-- What the views of that build showed.
CREATE SCHEMA shown;
GO
SELECT * INTO shown.Entities FROM er.Entities;
SELECT * INTO shown.Links FROM er.Links;
SELECT * INTO shown.GoldenValues FROM er.GoldenValues;
SELECT * INTO shown.EntityHistory FROM er.EntityHistory;
SELECT * INTO shown.Decisions FROM er.Decisions;
SELECT * INTO shown.ReviewQueue FROM er.ReviewQueue;
SELECT * INTO shown.Sources FROM er.Sources;
SELECT * INTO shown.JobSources FROM er.JobSources;
SELECT * INTO shown.Triples FROM er.Triples;
SELECT * INTO shown.Keys FROM er.Keys;
SELECT * INTO shown.Runs FROM er.Runs;
SELECT * INTO shown.Options FROM er.Options WHERE IsDefault = 0;
SELECT Job, Attribute, Level, MatchProbability, NonMatchProbability INTO shown.Model FROM er.Model;
SELECT * INTO shown.Synonyms FROM er.Synonyms WHERE Term = N'vonnie';
SELECT * INTO shown.LearningRounds FROM er.LearningRounds;
SELECT * INTO shown.Properties FROM er.Properties;
