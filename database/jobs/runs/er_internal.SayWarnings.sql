-- Sends a job's Warnings as messages: all of them for er.Resolve, and for another command those of the stages that it ran.
CREATE PROCEDURE er_internal.SayWarnings
    @Job nvarchar(128),
    @RunId int
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Warnings TABLE
    (
        Place int NOT NULL PRIMARY KEY,
        FindingId nvarchar(40) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Finding nvarchar(2000) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Details nvarchar(2000) COLLATE Latin1_General_100_BIN2 NULL
    );

    -- A code can have a row for each of thousands of records.
    DECLARE @MostOfOneCode int = 10;

    WITH Numbered AS
    (
        SELECT
            f.FindingId, f.Finding, f.Details,
            ROW_NUMBER() OVER (PARTITION BY f.FindingId ORDER BY f.Finding, f.Details) AS Number,
            COUNT(*) OVER (PARTITION BY f.FindingId) AS Total
        FROM er.Findings AS f
        JOIN er_internal.Run AS r ON r.RunId = @RunId
        WHERE f.Job = @Job
            AND f.Severity = N'Warning'
            AND (r.Command = N'Resolve' OR f.Stage IN (SELECT Step FROM er_internal.RunStep WHERE RunId = @RunId))
    )
    INSERT @Warnings (Place, FindingId, Finding, Details)
    SELECT
        ROW_NUMBER() OVER (ORDER BY FindingId, Number),
        FindingId,
        IIF(Number <= @MostOfOneCode, Finding, CONCAT(N'and ', Total - @MostOfOneCode, N' more in er.Findings.')),
        IIF(Number <= @MostOfOneCode, Details, NULL)
    FROM Numbered
    WHERE Number <= @MostOfOneCode + 1;

    DECLARE @Count int = @@ROWCOUNT, @Place int = 1, @Message nvarchar(2000), @Details nvarchar(2000);

    -- Findings quote values, which someone who may only run the job must not learn.
    DECLARE @MayRead int = HAS_PERMS_BY_NAME(N'er.Findings', N'OBJECT', N'SELECT');

    WHILE @Place <= @Count
    BEGIN
        SELECT
            @Message = CONCAT(N'Warning ', FindingId, N': ', IIF(@MayRead = 1, Finding, N'Someone who may read er.Findings can see what it says.')),
            @Details = IIF(@MayRead = 1, N'  ' + Details, NULL)
        FROM @Warnings
        WHERE Place = @Place;

        EXEC er_internal.Say @Message;
        IF @Details IS NOT NULL
            EXEC er_internal.Say @Details;

        SET @Place += 1;
    END;
END;
