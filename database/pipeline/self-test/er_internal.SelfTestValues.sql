-- Adds the versions, the settings and the functions to the caller's #er_SelfTestResult.
-- Each is a statement of its own, so that one that fails, or cannot even be compiled, hides none of the others.
CREATE PROCEDURE er_internal.SelfTestValues
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_SelfTestValue
    (
        Position int NOT NULL PRIMARY KEY,
        Area nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Expression nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Expected nvarchar(400) COLLATE Latin1_General_100_BIN2 NULL,
        Otherwise nvarchar(10) COLLATE Latin1_General_100_BIN2 NULL,
        Advice nvarchar(400) COLLATE Latin1_General_100_BIN2 NULL
    );

    DECLARE @IsServer bit = IIF(OBJECT_ID(N'sys.configurations') IS NULL, 0, 1);
    DECLARE @HasAssembly bit = IIF(EXISTS (SELECT 1 FROM er_internal.AppliedScript WHERE Kind = N'Assembly'), 1, 0);

    INSERT #er_SelfTestValue (Position, Area, Name, Expression, Expected, Otherwise, Advice)
    SELECT Position, Area, Name, Expression, Expected, Otherwise, Advice
    FROM er_internal.SelfTestSetting
    WHERE (Needs = N'Embedded' AND @IsServer = 0) OR (Needs = N'Server' AND @IsServer = 1) OR (Needs = N'Assembly' AND @HasAssembly = 1);

    INSERT #er_SelfTestValue (Position, Area, Name, Expression, Expected, Otherwise, Advice)
    SELECT 100 + ROW_NUMBER() OVER (ORDER BY Name), N'Function', Name, Expression, Expected, N'Failed', N''
    FROM er_internal.SelfTestCall;

    INSERT #er_SelfTestResult (Area, Name, Result, Milliseconds, Detail)
    SELECT N'Version', N'ER', N'Info', 0, Version FROM er_internal.Product;

    DECLARE @Position int = (SELECT MIN(Position) FROM #er_SelfTestValue);
    WHILE @Position IS NOT NULL
    BEGIN
        EXEC er_internal.SelfTestValue @Position;
        SET @Position = (SELECT MIN(Position) FROM #er_SelfTestValue WHERE Position > @Position);
    END;
END;
