-- Says how many of a job file's pairs name a record that is not loaded here, or that is another record here.
CREATE PROCEDURE er_internal.ReportUnmatchedPairs
    @JobId int,
    @Items nvarchar(max),
    @Noun nvarchar(30),
    @WhenAbsent nvarchar(100)
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Pairs nvarchar(100), @Absent int, @Strangers int, @Example nvarchar(500), @Message nvarchar(1000);

    SELECT
        @Pairs = CONCAT(N' of the file''s ', COUNT(*), N' ', @Noun),
        @Absent = SUM(IIF(IsStranger = 0 AND (LowKey IS NULL OR HighKey IS NULL), 1, 0)),
        @Strangers = SUM(IsStranger),
        @Example = MIN(IIF(IsStranger = 1, CONCAT(LEFT(LeftId, 200), N' and ', LEFT(RightId, 200)), NULL))
    FROM er_internal.FilePairs(@JobId, @Items);

    SET @Message = CONCAT(N'A record is not loaded here in ', @Absent, @Pairs, N'. ', @WhenAbsent);
    IF @Absent > 0
        EXEC er_internal.Say @Message;

    SET @Message = CONCAT(N'Left out ', @Strangers, @Pairs, N', such as that on ', @Example, N': an id there has other values in this database.');
    IF @Strangers > 0
        EXEC er_internal.Say @Message;
END;
