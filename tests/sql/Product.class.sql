EXEC tSQLt.NewTestClass N'Product';
GO

CREATE PROCEDURE Product.[test the version that T-SQL reports is the one that the installer recorded]
AS
BEGIN
    SELECT DISTINCT Version COLLATE Latin1_General_100_BIN2 AS Version INTO #Expected FROM er_internal.AppliedScript;
    SELECT Version COLLATE Latin1_General_100_BIN2 AS Version INTO #Actual FROM er_internal.Product;

    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
END;
GO
