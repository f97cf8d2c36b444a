EXEC tSQLt.NewTestClass N'MovedRecords';
GO

-- Ann and Annie are decided to be the same. The ids are row numbers, though nobody has said so.
CREATE PROCEDURE MovedRecords.SetUp
AS
BEGIN
    EXEC Crm.CreatePeople;
    INSERT Crm.People (id, name, city) VALUES (N'1', N'Ann Lee', N'Leeds'), (N'2', N'Annie Shaw', N'York'), (N'3', N'Annie Shah', N'York');
    EXEC er.LoadTable N'people', N'Crm.People';
    EXEC er.CreateJob N'crm';
    EXEC er.AddSource N'crm', N'people';
    EXEC er.Decide N'crm', N'1', N'2', 1;
END;
GO

-- Loads the table and takes a run's first step. @Same is the pair that the run would then join.
CREATE PROCEDURE MovedRecords.AssertAfterLoad
    @Same nvarchar(100),
    @Suspended int
AS
BEGIN
    DECLARE @JobId int = (SELECT JobId FROM er_internal.Job WHERE Name = N'crm');
    EXEC er.LoadTable N'people', N'Crm.People';
    EXEC er_internal.NoticeDecisions @JobId;

    SELECT CONCAT(l.RecordId, r.RecordId) AS Item
    INTO #Item
    FROM er_internal.KnownPair AS k
    JOIN Crm.Record AS l ON l.RecordKey = k.LeftKey
    JOIN Crm.Record AS r ON r.RecordKey = k.RightKey
    UNION ALL
    SELECT CONCAT(COUNT(*), N'') FROM er.Decisions WHERE IsSuspended = 1
    UNION ALL
    SELECT CONCAT(COUNT(*), N'') FROM er.Findings WHERE FindingId = N'DecisionsSuspended' AND Severity = N'Warning';

    DECLARE @Expected nvarchar(200) = CONCAT(@Same, N',', @Suspended, N',', @Suspended);
    EXEC Crm.AssertItems @Expected;
END;
GO

CREATE PROCEDURE MovedRecords.[test a row added at the top takes the decision down with its records]
AS
BEGIN
    DELETE Crm.People;
    INSERT Crm.People (id, name, city)
    VALUES (N'1', N'Zed Orr', N'Hull'), (N'2', N'Ann Lee', N'Leeds'), (N'3', N'Annie Shaw', N'York'), (N'4', N'Annie Shah', N'York');

    EXEC MovedRecords.AssertAfterLoad N'23', 0;
END;
GO

CREATE PROCEDURE MovedRecords.[test a deleted row's decision does not pass to the likeness that slides into its place, and resumes when it returns]
AS
BEGIN
    INSERT Crm.People (id, name) VALUES (N'4', N'Zed Orr');
    EXEC MovedRecords.AssertAfterLoad N'12', 0;
    DELETE Crm.People WHERE id > N'1';
    INSERT Crm.People (id, name, city) VALUES (N'2', N'Annie Shah', N'York'), (N'3', N'Zed Orr', NULL);
    EXEC MovedRecords.AssertAfterLoad N'', 1;

    INSERT Crm.People (id, name, city) VALUES (N'4', N'Annie Shaw', N'York');
    EXEC MovedRecords.AssertAfterLoad N'14', 0;
END;
GO

CREATE PROCEDURE MovedRecords.[test an edited record keeps its decision, but a stranger under its id does not get it]
AS
BEGIN
    UPDATE Crm.People SET city = N'Ripon' WHERE id = N'2';
    EXEC MovedRecords.AssertAfterLoad N'12', 0;

    UPDATE Crm.People SET name = N'Zed Orr', city = N'Hull' WHERE id = N'2';
    EXEC MovedRecords.AssertAfterLoad N'', 1;

    DECLARE @Shown nvarchar(800) = (SELECT RightId FROM er.Decisions);
    EXEC er.Decide N'crm', N'1', @Shown, NULL;
    EXEC MovedRecords.AssertAfterLoad N'', 0;
END;
GO

CREATE PROCEDURE MovedRecords.[test ids declared to be keys are believed]
AS
BEGIN
    EXEC er.SetOption N'crm', N'Ids', N'Keys';
    UPDATE Crm.People SET name = N'Zed Orr', city = N'Hull' WHERE id = N'2';

    EXEC MovedRecords.AssertAfterLoad N'12', 0;
END;
GO

CREATE PROCEDURE MovedRecords.[test declared row numbers go by exact values, and cannot be decided between a load and its run]
AS
BEGIN
    EXEC er.SetOption N'crm', N'Ids', N'RowNumbers';
    UPDATE Crm.People SET name = N'Anna Shaw' WHERE id = N'2';
    EXEC MovedRecords.AssertAfterLoad N'', 1;

    UPDATE er_internal.JobSource SET SourceVersion = (SELECT Version FROM er_internal.Source WHERE Name = N'people');
    DELETE Crm.People WHERE id = N'3';
    EXEC er.LoadTable N'people', N'Crm.People';
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51650;
    EXEC er.Decide N'crm', N'1', N'2', 0;
END;
GO

CREATE PROCEDURE MovedRecords.[test decisions follow their records to a new key]
AS
BEGIN
    UPDATE Crm.People SET id = CASE id WHEN N'1' THEN N'q' WHEN N'2' THEN N'p' ELSE N'r' END;

    EXEC MovedRecords.AssertAfterLoad N'pq', 0;
END;
GO
