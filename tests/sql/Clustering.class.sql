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

    INSERT er_internal.PairScore (JobId, LeftKey, RightKey, Score)
    SELECT @JobId, IIF(a.RecordKey < b.RecordKey, a.RecordKey, b.RecordKey), IIF(a.RecordKey < b.RecordKey, b.RecordKey, a.RecordKey), s.Score
    FROM Clustering.Score AS s
    JOIN er_internal.Record AS a ON CAST(a.RecordId AS int) = s.LeftId
    JOIN er_internal.Record AS b ON CAST(b.RecordId AS int) = s.RightId;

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
