-- Adds a property on which Consistency and Belief compare records. Adding it again only sets its reliability.
CREATE PROCEDURE er.AddMatchingKey
    @Job nvarchar(4000),
    @Property nvarchar(4000),
    @OtherProperty nvarchar(4000) = NULL,  -- Its name in the other sources. By default the same, or else the aligned property.
    @Reliability float = NULL              -- How far Dempster's and Yager's rules trust the key, from 0 to 1.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @JobId int;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;
    EXEC er_internal.RequireProperty @JobId, 0, @Property OUTPUT;
    IF @OtherProperty IS NOT NULL
        EXEC er_internal.RequireProperty @JobId, 0, @OtherProperty OUTPUT;
    IF @Reliability IS NOT NULL
        EXEC er_internal.CheckRange N'@Reliability', @Reliability, 0, 1;

    DECLARE @KeyNumber int, @OldReliability float;

    SELECT @KeyNumber = KeyNumber, @OldReliability = Reliability
    FROM er_internal.MatchingKey
    WHERE JobId = @JobId AND Property = @Property AND COALESCE(OtherProperty, Property) = COALESCE(@OtherProperty, @Property);

    IF @KeyNumber IS NOT NULL AND COALESCE(@OldReliability, -1) = COALESCE(@Reliability, -1)
        RETURN;

    BEGIN TRANSACTION;
    EXEC er_internal.TakeLock N'job', @Job;

    EXEC er_internal.StoreMatchingKey @JobId, @KeyNumber, @Property, @OtherProperty, @Reliability;

    IF EXISTS (SELECT 1 FROM er_internal.BlockingCall WHERE JobId = @JobId AND Method = N'MatchingKeys')
        EXEC er_internal.Invalidate @JobId, N'Block';
    ELSE IF EXISTS (SELECT 1 FROM er_internal.StrategyCall WHERE JobId = @JobId)
        EXEC er_internal.Invalidate @JobId, N'Score';

    COMMIT;
END;
