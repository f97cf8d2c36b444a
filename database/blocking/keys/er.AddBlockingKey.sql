-- Adds a part to a blocking key. A key's parts are concatenated in the order added. Adding a part again changes nothing.
CREATE PROCEDURE er.AddBlockingKey
    @Job nvarchar(4000),
    @Key nvarchar(4000),
    @Property nvarchar(4000),
    @Transform nvarchar(4000) = N'Value',  -- Value, Tokens, Prefix, Initials, Year, Phonetic, Nysiis or QGrams.
    @Length int = NULL,                    -- Characters of a prefix (3) or q-gram (2), or the most initials (8).
    @OtherProperty nvarchar(4000) = NULL   -- Its name in the other sources. By default the same, or else the aligned property.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @JobId int, @Name nvarchar(20), @DefaultLength int, @MaxLength int;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;
    EXEC er_internal.CheckName N'@Key', @Key;
    EXEC er_internal.RequireProperty @JobId, 0, @Property OUTPUT;
    IF @OtherProperty IS NOT NULL
        EXEC er_internal.RequireProperty @JobId, 0, @OtherProperty OUTPUT;

    SELECT @Name = Name, @DefaultLength = DefaultLength, @MaxLength = MaxLength
    FROM er_internal.KeyTransform
    WHERE LOWER(Name) = LOWER(@Transform);

    IF @Name IS NULL
    BEGIN
        DECLARE @Names nvarchar(4000) = (SELECT STRING_AGG(Name, N', ') FROM er_internal.KeyTransform);
        EXEC er_internal.Fail 51100, N'@Transform takes one of {0}, not {1}.', @Names, @Transform;
    END;

    IF @Length IS NOT NULL AND @MaxLength = 0
        EXEC er_internal.Fail 51101, N'The transform {0} takes no @Length. Prefix takes the start of a value.', @Name;
    IF @Length IS NOT NULL
        EXEC er_internal.CheckRange N'@Length', @Length, 1, @MaxLength;

    SET @Length = COALESCE(@Length, @DefaultLength);

    IF EXISTS
    (
        SELECT 1
        FROM er_internal.BlockingKeyPart
        WHERE JobId = @JobId AND KeyName = @Key AND Property = @Property AND Transform = @Name AND Length = @Length
            AND COALESCE(OtherProperty, N'') = COALESCE(@OtherProperty, N'')
    )
        RETURN;

    BEGIN TRANSACTION;
    EXEC er_internal.TakeLock N'job', @Job;

    INSERT er_internal.BlockingKeyPart (JobId, KeyName, PartNumber, Property, OtherProperty, Transform, Length)
    SELECT @JobId, @Key, COUNT(*) + 1, @Property, @OtherProperty, @Name, @Length
    FROM er_internal.BlockingKeyPart
    WHERE JobId = @JobId AND KeyName = @Key;

    EXEC er_internal.Invalidate @JobId, N'Block';

    COMMIT;
END;
