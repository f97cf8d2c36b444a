-- Replaces a job's blocking and matching keys by a job file's.
CREATE PROCEDURE er_internal.ImportKeys
    @Job nvarchar(128),
    @Json nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Key nvarchar(800), @Property nvarchar(800), @Other nvarchar(800), @Transform nvarchar(20), @Length int, @Reliability float;

    WHILE EXISTS (SELECT 1 FROM er.Keys WHERE Job = @Job)
    BEGIN
        SET @Key = (SELECT MIN(KeyName) FROM er.Keys WHERE Job = @Job);
        EXEC er.DropKey @Job, @Key;
    END;

    DECLARE @Number int = 0, @Item nvarchar(max) = JSON_QUERY(@Json, '$.blockingKeys[0]');

    WHILE @Item IS NOT NULL
    BEGIN
        SELECT
            @Key = JSON_VALUE(@Item, '$.key'), @Property = JSON_VALUE(@Item, '$.property'), @Other = JSON_VALUE(@Item, '$.otherProperty'),
            @Transform = JSON_VALUE(@Item, '$.transform'), @Length = JSON_VALUE(@Item, '$.length');
        EXEC er.AddBlockingKey @Job, @Key, @Property, @Transform, @Length, @Other;

        SET @Number += 1;
        SET @Item = JSON_QUERY(@Json, CONCAT('$.blockingKeys[', @Number, ']'));
    END;

    SELECT @Number = 0, @Item = JSON_QUERY(@Json, '$.matchingKeys[0]');

    WHILE @Item IS NOT NULL
    BEGIN
        SELECT
            @Property = JSON_VALUE(@Item, '$.property'), @Other = JSON_VALUE(@Item, '$.otherProperty'),
            @Reliability = JSON_VALUE(@Item, '$.reliability');
        EXEC er.AddMatchingKey @Job, @Property, @Other, @Reliability;

        SET @Number += 1;
        SET @Item = JSON_QUERY(@Json, CONCAT('$.matchingKeys[', @Number, ']'));
    END;
END;
