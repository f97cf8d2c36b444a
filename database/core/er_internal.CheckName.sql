-- Public parameters are wider than names may be, because SQL Server would cut a long argument without a word.
CREATE PROCEDURE er_internal.CheckName
    @Parameter nvarchar(128),
    @Name nvarchar(4000)
AS
BEGIN
    SET NOCOUNT ON;

    IF @Name IS NULL OR LEN(@Name) NOT BETWEEN 1 AND 128
        EXEC er_internal.Fail 51000, N'{0} must be a name of 1 to 128 characters, not {1}.', @Parameter, @Name;
END;
