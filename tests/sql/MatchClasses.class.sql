EXEC tSQLt.NewTestClass 'MatchClasses';
GO

-- Names a lookalike class a third the size of the matches, given how often it agrees on each attribute. Matches agree nine times in ten.
CREATE PROCEDURE MatchClasses.Expect @IsMatch bit, @Given float, @Family float, @Birth float, @Street float, @Phone float
AS
BEGIN
    CREATE TABLE #er_Contest (LeftKey int NOT NULL);
    CREATE TABLE #er_ClassPrior (ClassId int NOT NULL, Kind nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL, FittedPairs float NULL);
    INSERT #er_ClassPrior (ClassId, Kind, FittedPairs) VALUES (1, N'Match', 3000), (2, N'Lookalike', 1000);

    SELECT Slot, Comparison, Share
    INTO #Slot
    FROM (VALUES (1, N'Name', @Given), (2, N'Name', @Family), (3, N'Date', @Birth), (4, N'Address', @Street), (5, N'Phone', @Phone)) AS s (Slot, Comparison, Share);

    DECLARE @JobId int = -1, @Equal int = 6;
    INSERT er_internal.JobProfile (JobId, Layout, Records) VALUES (@JobId, N'?????', 10000);
    INSERT er_internal.Attribute (JobId, AttributeId, Name, Comparison, Slot, Records) SELECT @JobId, Slot, CONCAT(N'c', Slot), Comparison, Slot, 10000 FROM #Slot;
    INSERT er_internal.ChanceLevel (JobId, Slot, Level, Probability, Scale) SELECT @JobId, Slot, @Equal, 0.001, 1 FROM #Slot;
    INSERT er_internal.ModelClass (JobId, ClassId, IsMatch, PriorOdds) VALUES (@JobId, 1, 1, 1e-4), (@JobId, 2, 0, 1e-4);
    INSERT er_internal.ModelLevel (JobId, ClassId, Slot, Level, Probability) SELECT @JobId, 1, Slot, @Equal, 0.9 FROM #Slot;
    INSERT er_internal.ModelLevel (JobId, ClassId, Slot, Level, Probability) SELECT @JobId, 2, Slot, @Equal, Share FROM #Slot;

    EXEC er_internal.NameMatchClasses @JobId;

    DECLARE @Actual bit = (SELECT IsMatch FROM er_internal.ModelClass WHERE JobId = @JobId AND ClassId = 2);
    EXEC tSQLt.AssertEquals @IsMatch, @Actual;
END;
GO

CREATE PROCEDURE MatchClasses.[test badly typed records are matches]
AS
BEGIN
    EXEC MatchClasses.Expect @IsMatch = 1, @Given = 0.4, @Family = 0.4, @Birth = 0.6, @Street = 0.5, @Phone = 0.5;
END;
GO

CREATE PROCEDURE MatchClasses.[test a minority with another address and phone are matches]
AS
BEGIN
    EXEC MatchClasses.Expect @IsMatch = 1, @Given = 0.8, @Family = 0.4, @Birth = 0.8, @Street = 0.01, @Phone = 0.01;
END;
GO

CREATE PROCEDURE MatchClasses.[test households are not matches]
AS
BEGIN
    EXEC MatchClasses.Expect @IsMatch = 0, @Given = 0.02, @Family = 0.9, @Birth = 0.01, @Street = 0.9, @Phone = 0.8;
END;
GO

CREATE PROCEDURE MatchClasses.[test strangers who each share one name or a birthday are not matches]
AS
BEGIN
    EXEC MatchClasses.Expect @IsMatch = 0, @Given = 0.33, @Family = 0.31, @Birth = 0.44, @Street = 0.01, @Phone = 0.01;
END;
GO
