-- Lists the version, procedures, parameters, views, functions and options.
CREATE PROCEDURE er.Help
    @Name nvarchar(4000) = NULL -- One procedure, view, function or option, with or without "er.".
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Wanted nvarchar(4000) = LOWER(@Name);

    IF @Name IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM er_internal.HelpTopic WHERE LOWER(Name) IN (@Wanted, N'er.' + @Wanted))
        EXEC er_internal.Fail 51307, N'There is no procedure, view, function or option named {0}. er.Help lists them all.', @Name;

    SELECT Kind, Name, Parameter, Type, DefaultValue, Description
    FROM er_internal.HelpTopic
    WHERE @Name IS NULL OR LOWER(Name) IN (@Wanted, N'er.' + @Wanted)
    ORDER BY Section, Name, Position;
END;
