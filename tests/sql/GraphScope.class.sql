EXEC tSQLt.NewTestClass N'GraphScope';
GO

CREATE PROCEDURE GraphScope.AssertResolves
    @Expected nvarchar(4000)
AS
BEGIN
    DECLARE @JobId int = (SELECT JobId FROM er_internal.Job WHERE Name = N'kg');
    EXEC er_internal.PrepareGraphs @JobId;

    SELECT r.RecordId INTO #Actual FROM er_internal.JobScope AS s JOIN er_internal.Record AS r ON r.RecordKey = s.RecordKey;
    SELECT value COLLATE Latin1_General_100_BIN2 AS RecordId INTO #Expected FROM STRING_SPLIT(@Expected, N' ');
    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
END;
GO

CREATE PROCEDURE GraphScope.[test with no type, a graph's own IRIs are resolved, and not blank nodes, classes or outside terms]
AS
BEGIN
    EXEC Kg.Load N'left', N'x:a a x:Person; x:a knows x:b; x:a home _:h; _:h street "High Street"; x:a genre other:jazz';

    EXEC GraphScope.AssertResolves N'x:a x:b';
END;
GO

CREATE PROCEDURE GraphScope.[test a type takes in subclasses and blank nodes, and finds its counterpart by values until overridden]
AS
BEGIN
    EXEC Kg.Load N'left', N'a1 a x:Person; a1 name "Ann Lee"; _:a2 a x:Poet; _:a2 name "Bo Ray"; x:Poet subClassOf x:Person; a3 a x:Town; a3 name "York"';
    EXEC Kg.Load N'right', N'b1 a y:Human; b1 label "Lee, Ann"; b2 a y:City; b2 label "York"';
    EXEC er.SetOption N'kg', N'Type', N'Person';
    EXEC GraphScope.AssertResolves N'a1 _:a2 b1';

    EXEC er.Align N'kg', N'left', N'x:Person', N'right', N'City';
    EXEC GraphScope.AssertResolves N'a1 _:a2 b2';
END;
GO

CREATE PROCEDURE GraphScope.[test an unknown type is refused, with the classes that there are]
AS
BEGIN
    EXEC Kg.Load N'left', N'a1 a x:Person';
    EXEC er.SetOption N'kg', N'Type', N'Persn';

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51211, @ExpectedMessagePattern = N'%''Persn''%''Person''%';
    EXEC er.Profile N'kg';
END;
GO

CREATE PROCEDURE GraphScope.[test sameAs, however indirect, and a shared IRI are matches, and differentFrom is none]
AS
BEGIN
    EXEC Kg.Load N'left', N'x:a name "Ann"; x:a sameAs w:1; x:b name "Bo Ray"; x:b differentFrom y:b; s:c name "Cy"';
    EXEC Kg.Load N'right', N'y:a name "Dee"; y:a sameAs w:2; w:3 sameAs w:2; w:3 sameAs w:1; y:b name "Bo Ray"; s:c name "Eve"';

    EXEC er.Resolve N'kg';

    SELECT l.RecordId AS LeftId, r.RecordId AS RightId
    INTO #Actual
    FROM er.Entities AS l
    JOIN er.Entities AS r ON r.EntityId = l.EntityId
    WHERE l.Source = N'left' AND r.Source = N'right' AND r.RecordId NOT LIKE N'w:%';
    SELECT LeftId COLLATE Latin1_General_100_BIN2 AS LeftId, RightId COLLATE Latin1_General_100_BIN2 AS RightId
    INTO #Expected
    FROM (VALUES (N'x:a', N'y:a'), (N's:c', N's:c')) AS expected (LeftId, RightId);
    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
END;
GO

CREATE PROCEDURE GraphScope.[test neighbours' values become properties, and stay out of er.Triples]
AS
BEGIN
    EXEC Kg.Load N'left', N'a1 a Person; a1 home _:h; _:h street "High Street"; _:h town t1; t1 name "York"';
    EXEC er.SetOption N'kg', N'Type', N'Person';

    EXEC er.Profile N'kg';

    SELECT Property INTO #Actual FROM er.Properties WHERE Property LIKE N'%/%' AND Property NOT LIKE N'http%' AND Coverage > 0;
    SELECT Property COLLATE Latin1_General_100_BIN2 AS Property INTO #Expected FROM (VALUES (N'home/street'), (N'home/town/name')) AS expected (Property);
    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';

    DECLARE @Statements int = (SELECT COUNT(*) FROM er.Triples);
    EXEC tSQLt.AssertEquals 5, @Statements;
END;
GO
