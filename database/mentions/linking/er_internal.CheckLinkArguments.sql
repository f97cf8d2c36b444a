-- Refuses what er.LinkMentions cannot take, and gives @Method its proper spelling.
CREATE PROCEDURE er_internal.CheckLinkArguments
    @Text nvarchar(max),
    @Top int,
    @Mention nvarchar(max),
    @Mentions nvarchar(max),
    @Method nvarchar(4000) OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Given nvarchar(4000) = @Method;
    SET @Method =
        CASE LOWER(COALESCE(@Given, N'Dirichlet') COLLATE Latin1_General_100_BIN2)
            WHEN N'dirichlet' THEN N'Dirichlet'
            WHEN N'addone' THEN N'AddOne'
            WHEN N'prior' THEN N'Prior'
        END;

    IF @Method IS NULL
        EXEC er_internal.Fail 51411, N'The linking method must be Dirichlet, AddOne or Prior, not {0}.', @Given;

    EXEC er_internal.CheckTop @Top;

    IF LEN(@Text) > 4000 OR LEN(@Mention) > 4000 OR LEN(@Mentions) > 4000
        EXEC er_internal.Fail 51412, N'The text is too long: it may have 4,000 characters, and so may the mentions.';

    IF @Mentions IS NULL
        RETURN;

    IF @Mention IS NOT NULL
        EXEC er_internal.Fail 51413, N'Give @Mention or @Mentions, not both.';

    DECLARE @IsList bit = 0;
    IF EXISTS (SELECT 1 FROM er_internal.JsonKind(@Mentions) WHERE Kind = N'Array')
        SET @IsList = CASE WHEN EXISTS (SELECT 1 FROM OPENJSON(@Mentions) WHERE type <> 1) THEN 0 ELSE 1 END;

    IF @IsList = 0
        EXEC er_internal.Fail 51414, N'@Mentions must be a JSON array of strings, such as ["Sergey", "Larry"], not {0}.', @Mentions;
END;
