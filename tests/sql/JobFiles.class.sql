EXEC tSQLt.NewTestClass N'JobFiles';
GO

-- @Json is a parameter because Babelfish refuses a declared nvarchar(max) variable as an OUTPUT argument.
CREATE PROCEDURE JobFiles.CopyWithRightAsDogs
    @JobId int,
    @Json nvarchar(max) = NULL
AS
BEGIN
    EXEC er_internal.JobAsJson @JobId, 1, @Json OUTPUT;
    EXEC Kg.Load N'dogs', N'b2 a Dog; b2 name "Rex"; b1 a Dog; b1 name "Tom"; b1 father b2';
    EXEC er.ImportJob N'copy', @Json, N'{"right": "dogs"}';
END;
GO

CREATE PROCEDURE JobFiles.[test a graph's alignments, rule templates and labels follow its sources to their new names]
AS
BEGIN
    EXEC Kg.Load N'left', N'a1 a Cat; a1 name "Tom"; a1 mother a2; a2 a Cat; a2 name "Kit"';
    EXEC Kg.Load N'right', N'b1 a Dog; b1 name "Tom"; b1 father b2; b2 a Dog; b2 name "Rex"';
    EXEC er.Align N'kg', N'right', N'father', N'left', N'mother', N'Exclusive';
    EXEC er.Align N'kg', N'left', N'Cat', N'right', N'Dog';
    EXEC er.SetRule N'kg', 16, 2.5, N'Cat';
    SELECT LeftId, RightId, IsMatch INTO #Label FROM (VALUES (N'a1', N'b1', 1), (N'a2', N'b2', 0)) AS label (LeftId, RightId, IsMatch);
    EXEC er.Train N'kg', N'#Label';

    DECLARE @JobId int = (SELECT JobId FROM er_internal.Job WHERE Name = N'kg');
    EXEC JobFiles.CopyWithRightAsDogs @JobId;

    SELECT CONCAT(Source, N' ', Term, N' ', Verdict, N' ', OtherSource, N' ', OtherTerm) AS Item INTO #Item
    FROM er.Alignments
    WHERE Job = N'copy' AND Origin = N'Manual'
    UNION ALL
    SELECT CONCAT(RuleNumber, N' ', Term, N' ', Weight) FROM er.Rules WHERE Job = N'copy' AND Origin = N'Manual'
    UNION ALL
    SELECT CONCAT(l.RecordId, N' ', s.Name, N' ', r.RecordId, N' ', t.IsMatch)
    FROM er_internal.TrainingLabel AS t
    JOIN er_internal.Record AS l ON l.RecordKey = t.LeftKey
    JOIN er_internal.Record AS r ON r.RecordKey = t.RightKey
    JOIN er_internal.Source AS s ON s.SourceId = r.SourceId
    WHERE t.JobId <> @JobId;
    EXEC Crm.AssertItems N'left Cat Same dogs Dog,left mother Exclusive dogs father,16 Cat 2.5,a1 dogs b1 1,a2 dogs b2 0';
END;
GO
