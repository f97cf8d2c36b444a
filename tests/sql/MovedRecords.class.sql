EXEC tSQLt.NewTestClass N'MovedRecords';
GO

-- Ann and Annie are decided to be the same. The ids are row numbers, though nobody has said so.
CREATE PROCEDURE MovedRecords.SetUp
AS
BEGIN
    EXEC Crm.CreatePeople;
    INSERT Crm.People (id, name, city) VALUES (N'1', N'Ann Lee', N'Leeds'), (N'2', N'Annie Shaw', N'York'), (N'3', N'Annie Shah', N'York');
    EXEC Crm.PublishScores N'12 0.1';
    EXEC er.Decide N'crm', N'1', N'2', 1;
END;
GO

CREATE PROCEDURE MovedRecords.AssertAfterRun
    @Matches nvarchar(100),
    @Suspended int
AS
BEGIN
    EXEC er.LoadTable N'people', N'Crm.People';
    EXEC er.Profile N'crm';
    EXEC Crm.PublishScores N'12 0.1';
    EXEC Crm.AssertMatches @Matches;

    SELECT COUNT(*) AS Item INTO #Item FROM er.Decisions WHERE IsSuspended = 1
    UNION ALL
    SELECT COUNT(*) FROM er.Findings WHERE FindingId = N'DecisionsSuspended' AND Severity = N'Warning';

    DECLARE @Expected nvarchar(10) = CONCAT(@Suspended, N',', @Suspended);
    EXEC Crm.AssertItems @Expected;
END;
GO

CREATE PROCEDURE MovedRecords.[test a row added at the top takes the decision down with its records]
AS
BEGIN
    DELETE Crm.People;
    INSERT Crm.People (id, name, city)
    VALUES (N'1', N'Zed Orr', N'Hull'), (N'2', N'Ann Lee', N'Leeds'), (N'3', N'Annie Shaw', N'York'), (N'4', N'Annie Shah', N'York');

    EXEC MovedRecords.AssertAfterRun N'23', 0;
END;
GO

CREATE PROCEDURE MovedRecords.[test a deleted row's decision does not pass to the likeness that slides into its place, and resumes when it returns]
AS
BEGIN
    INSERT Crm.People (id, name) VALUES (N'4', N'Zed Orr');
    EXEC Crm.PublishScores N'12 0.1';
    DELETE Crm.People WHERE id > N'1';
    INSERT Crm.People (id, name, city) VALUES (N'2', N'Annie Shah', N'York'), (N'3', N'Zed Orr', NULL);
    EXEC MovedRecords.AssertAfterRun N'', 1;

    INSERT Crm.People (id, name, city) VALUES (N'4', N'Annie Shaw', N'York');
    EXEC MovedRecords.AssertAfterRun N'14', 0;
END;
GO

CREATE PROCEDURE MovedRecords.[test an edited record keeps its decision, but a stranger under its id does not get it]
AS
BEGIN
    UPDATE Crm.People SET city = N'Ripon' WHERE id = N'2';
    EXEC MovedRecords.AssertAfterRun N'12', 0;

    UPDATE Crm.People SET name = N'Zed Orr', city = N'Hull' WHERE id = N'2';
    EXEC MovedRecords.AssertAfterRun N'', 1;

    DECLARE @Shown nvarchar(800) = (SELECT RightId FROM er.Decisions);
    EXEC er.Decide N'crm', N'1', @Shown, NULL;
    EXEC MovedRecords.AssertAfterRun N'', 0;
END;
GO

CREATE PROCEDURE MovedRecords.[test ids declared to be keys are believed]
AS
BEGIN
    EXEC er.SetOption N'crm', N'Ids', N'Keys';
    UPDATE Crm.People SET name = N'Zed Orr', city = N'Hull' WHERE id = N'2';

    EXEC MovedRecords.AssertAfterRun N'12', 0;
END;
GO

CREATE PROCEDURE MovedRecords.[test declared row numbers go by exact values, and cannot be decided between a load and its run]
AS
BEGIN
    EXEC er.SetOption N'crm', N'Ids', N'RowNumbers';
    UPDATE Crm.People SET name = N'Anna Shaw' WHERE id = N'2';
    EXEC MovedRecords.AssertAfterRun N'', 1;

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

    EXEC MovedRecords.AssertAfterRun N'pq', 0;
END;
GO
