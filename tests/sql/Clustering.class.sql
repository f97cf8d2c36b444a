EXEC tSQLt.NewTestClass 'Clustering';
GO

-- Forty unlike records, whose scores each test makes up.
CREATE PROCEDURE Clustering.SetUp
AS
BEGIN
    SELECT tens.d * 10 + units.d AS id, CONCAT(N'item ', NCHAR(97 + tens.d), NCHAR(97 + units.d)) AS name
    INTO Clustering.Item
    FROM (VALUES (0), (1), (2), (3)) AS tens (d)
    CROSS JOIN (VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9)) AS units (d);

    CREATE TABLE Clustering.Score (LeftId int NOT NULL, RightId int NOT NULL, Score float NOT NULL);
    CREATE TABLE Clustering.Barred (LeftId int NOT NULL, RightId int NOT NULL);

    EXEC er.CreateJob N'job';
    EXEC er.LoadTable N'items', N'Clustering.Item';
    EXEC er.AddSource N'job', N'items';
    EXEC er.Profile N'job';
END;
GO

CREATE PROCEDURE Clustering.AssertClusters @Clusters int, @Largest int
AS
BEGIN
    DECLARE @JobId int = (SELECT JobId FROM er_internal.Job), @Rows bigint;

    INSERT er_internal.PairScore (JobId, LeftKey, RightKey, Score, IsBarred)
    SELECT @JobId, IIF(a.RecordKey < b.RecordKey, a.RecordKey, b.RecordKey), IIF(a.RecordKey < b.RecordKey, b.RecordKey, a.RecordKey), s.Score, s.IsBarred
    FROM (SELECT LeftId, RightId, Score, NULL AS IsBarred FROM Clustering.Score UNION ALL SELECT LeftId, RightId, 0, 1 FROM Clustering.Barred) AS s
    JOIN er_internal.Record AS a ON CAST(a.RecordId AS int) = s.LeftId
    JOIN er_internal.Record AS b ON CAST(b.RecordId AS int) = s.RightId;

    EXEC er_internal.RefreshKnownPairs @JobId;
    EXEC er_internal.ClusterJob @JobId, @Rows OUTPUT;

    DECLARE @ActualClusters int, @ActualLargest int;
    SELECT @ActualClusters = COUNT(*), @ActualLargest = MAX(c.Size)
    FROM (SELECT COUNT(*) AS Size FROM er_internal.ClusterMember GROUP BY ClusterKey) AS c;

    EXEC tSQLt.AssertEquals @Clusters, @ActualClusters, N'clusters';
    EXEC tSQLt.AssertEquals @Largest, @ActualLargest, N'the largest';
END;
GO

CREATE PROCEDURE Clustering.[test one bad link does not chain two entities]
AS
BEGIN
    INSERT Clustering.Score VALUES (0, 1, 0.99), (2, 3, 0.99), (1, 2, 0.9);

    EXEC Clustering.AssertClusters @Clusters = 2, @Largest = 2;
END;
GO

CREATE PROCEDURE Clustering.[test a record that fits two entities joins one and does not bridge them]
AS
BEGIN
    INSERT Clustering.Score
    SELECT a.id, b.id, CASE WHEN b.id = 8 THEN 0.8 WHEN a.id / 4 = b.id / 4 THEN 0.99 ELSE 0 END
    FROM Clustering.Item AS a
    JOIN Clustering.Item AS b ON b.id > a.id AND b.id <= 8;

    EXEC Clustering.AssertClusters @Clusters = 2, @Largest = 5;
END;
GO

CREATE PROCEDURE Clustering.[test records that were never compared join through one that matches both]
AS
BEGIN
    INSERT Clustering.Score VALUES (0, 1, 0.95), (1, 2, 0.9);

    EXEC Clustering.AssertClusters @Clusters = 1, @Largest = 3;
END;
GO

CREATE PROCEDURE Clustering.[test pairs under the threshold never start an entity]
AS
BEGIN
    INSERT Clustering.Score VALUES (0, 1, 0.49), (1, 2, 0.49), (0, 2, 0.49), (3, 4, 0.5);

    EXEC Clustering.AssertClusters @Clusters = 1, @Largest = 2;
END;
GO

CREATE PROCEDURE Clustering.[test a large entity holds together when few of its pairs were compared]
AS
BEGIN
    INSERT Clustering.Score
    SELECT a.id, b.id, 0.99 FROM Clustering.Item AS a JOIN Clustering.Item AS b ON b.id - a.id IN (1, 2, 5, 17);

    EXEC Clustering.AssertClusters @Clusters = 1, @Largest = 40;

    DECLARE @Warnings int = (SELECT COUNT(*) FROM er.Findings WHERE FindingId = N'LargeEntity');
    EXEC tSQLt.AssertEquals 1, @Warnings;
END;
GO

CREATE PROCEDURE Clustering.[test records with a telling difference do not join through one that lacks the value]
AS
BEGIN
    INSERT Clustering.Score VALUES (0, 1, 0.99), (1, 2, 0.95);
    INSERT Clustering.Barred VALUES (0, 2);

    EXEC Clustering.AssertClusters @Clusters = 1, @Largest = 2;
END;
GO

CREATE PROCEDURE Clustering.[test a stray barred pair does not part two groups with many links]
AS
BEGIN
    INSERT Clustering.Score
    SELECT a.id, b.id, IIF(a.id / 4 = b.id / 4, 0.99, 0.8)
    FROM Clustering.Item AS a
    JOIN Clustering.Item AS b ON b.id > a.id AND b.id < 8 AND NOT (a.id = 0 AND b.id = 7);
    INSERT Clustering.Barred VALUES (0, 7);

    EXEC Clustering.AssertClusters @Clusters = 1, @Largest = 8;
END;
GO

CREATE PROCEDURE Clustering.[test a decision outweighs a telling difference]
AS
BEGIN
    INSERT Clustering.Barred VALUES (0, 2);
    EXEC er.Decide N'job', N'0', N'2', 1;

    EXEC Clustering.AssertClusters @Clusters = 1, @Largest = 2;
END;
GO

-- Adds the reference records 100 and 101, and makes the forty their followers.
CREATE PROCEDURE Clustering.AddReferences
AS
BEGIN
    SELECT id, name INTO Clustering.Reference FROM (VALUES (100, N'item one'), (101, N'item two')) AS v (id, name);

    EXEC er.LoadTable N'references', N'Clustering.Reference';
    EXEC er.AddSource N'job', N'references';
    EXEC er.Profile N'job';

    UPDATE js
    SET HasDuplicates = IIF(s.Name = N'items', 1, 0), IsFollower = IIF(s.Name = N'items', 1, 0)
    FROM er_internal.JobSource AS js
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId;
END;
GO

CREATE PROCEDURE Clustering.[test every follower joins its best partner however many it has]
AS
BEGIN
    EXEC Clustering.AddReferences;
    INSERT Clustering.Score SELECT id, 100, 0.6 FROM Clustering.Item UNION ALL SELECT id, 101, IIF(id < 3, 0.61, 0.59) FROM Clustering.Item;

    EXEC Clustering.AssertClusters @Clusters = 2, @Largest = 38;
END;
GO

CREATE PROCEDURE Clustering.[test of two followers decided to differ the weaker takes its next partner]
AS
BEGIN
    EXEC Clustering.AddReferences;
    INSERT Clustering.Score VALUES (0, 100, 0.9), (1, 100, 0.8), (2, 100, 0.7), (1, 101, 0.6);
    EXEC er.Decide N'job', N'0', N'1', 0;

    EXEC Clustering.AssertClusters @Clusters = 2, @Largest = 3;
END;
GO
