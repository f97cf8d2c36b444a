-- Checks the settings, every function, and a built-in table and graph. It leaves nothing behind, and returns the number of failures.
CREATE PROCEDURE er.SelfTest
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF @@TRANCOUNT > 0
        EXEC er_internal.Fail 51700, N'er.SelfTest rolls back its own work, so it cannot run in a transaction or under INSERT ... EXEC.';

    CREATE TABLE #er_SelfTestResult
    (
        Position int IDENTITY NOT NULL PRIMARY KEY,
        Area nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Result nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Milliseconds int NOT NULL,
        Detail nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL
    );

    EXEC er_internal.SelfTestValues;
    EXEC er_internal.SelfTestResolution N'Table';
    EXEC er_internal.SelfTestResolution N'Graph';

    SELECT Area, Name, Result, Milliseconds, Detail FROM #er_SelfTestResult ORDER BY Position;

    DECLARE @Failures int = (SELECT COUNT(*) FROM #er_SelfTestResult WHERE Result = N'Failed');
    RETURN @Failures;
END;
