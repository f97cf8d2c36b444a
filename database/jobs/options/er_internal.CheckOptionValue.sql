-- Refuses a value that the option does not take, and gives a choice its listed spelling.
CREATE PROCEDURE er_internal.CheckOptionValue
    @Name nvarchar(30),
    @Value nvarchar(4000) OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Choices nvarchar(400), @Minimum float, @Maximum float;
    SELECT @Choices = Choices, @Minimum = Minimum, @Maximum = Maximum FROM er_internal.OptionCatalog WHERE Name = @Name;

    IF @Choices IS NOT NULL
    BEGIN
        DECLARE @Choice nvarchar(400) = (SELECT value FROM STRING_SPLIT(@Choices, N',') WHERE LOWER(value) = LOWER(@Value));
        IF @Choice IS NULL
            EXEC er_internal.Fail 51021, N'The option {0} takes one of {1}, not {2}.', @Name, @Choices, @Value;
        SET @Value = @Choice;
    END;

    IF @Minimum IS NOT NULL AND COALESCE(TRY_CAST(NULLIF(@Value, N'') AS float), @Minimum - 1) NOT BETWEEN @Minimum AND @Maximum
    BEGIN
        DECLARE @Range nvarchar(100) = CONCAT(@Minimum, N' to ', @Maximum);
        EXEC er_internal.Fail 51022, N'The option {0} takes a number in the range {1}, not {2}.', @Name, @Range, @Value;
    END;
END;
