-- Replaces a job's rules by a job file's.
CREATE PROCEDURE er_internal.AdoptRules
    @Job nvarchar(128),
    @JobId int,
    @Items nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.JobRule WHERE JobId = @JobId;
    EXEC er_internal.Invalidate @JobId, N'Score';

    DECLARE @Rule int, @Weight float, @Term nvarchar(800), @Shared nvarchar(800), @ObjectShared nvarchar(800);
    DECLARE @Number int = 0, @Item nvarchar(max) = JSON_QUERY(@Items, '$[0]');

    WHILE @Item IS NOT NULL
    BEGIN
        SELECT
            @Rule = JSON_VALUE(@Item, '$.rule'), @Weight = JSON_VALUE(@Item, '$.weight'), @Term = JSON_VALUE(@Item, '$.term'),
            @Shared = JSON_VALUE(@Item, '$.shared'), @ObjectShared = JSON_VALUE(@Item, '$.objectShared');
        EXEC er.SetRule @Job, @Rule, @Weight, @Term, @Shared, @ObjectShared;

        IF JSON_VALUE(@Item, '$.isLearnt') = N'true'
            UPDATE er_internal.JobRule
            SET Origin = N'Learned'
            WHERE JobId = @JobId AND RuleNumber = @Rule
                AND Term = COALESCE(@Term, N'') AND Shared = COALESCE(@Shared, N'') AND ObjectShared = COALESCE(@ObjectShared, N'');

        SET @Number += 1;
        SET @Item = JSON_QUERY(@Items, CONCAT('$[', @Number, ']'));
    END;
END;
