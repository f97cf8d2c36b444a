-- Raises an error. {0}, {1} and {2} in the message stand for the values, which are quoted and kept short.
CREATE PROCEDURE er_internal.Fail
    @Number int,
    @Message nvarchar(1000),
    @Value0 nvarchar(4000) = NULL,
    @Value1 nvarchar(4000) = NULL,
    @Value2 nvarchar(4000) = NULL
AS
BEGIN
    SET NOCOUNT ON;

    -- The places are marked first, so that braces in a value stay text.
    DECLARE @Text nvarchar(2048) = REPLACE(@Message COLLATE Latin1_General_100_BIN2, N'{', NCHAR(1));
    SET @Text = REPLACE(@Text COLLATE Latin1_General_100_BIN2, NCHAR(1) + N'0}', COALESCE(N'''' + LEFT(@Value0, 200) + N'''', N'NULL'));
    SET @Text = REPLACE(@Text COLLATE Latin1_General_100_BIN2, NCHAR(1) + N'1}', COALESCE(N'''' + LEFT(@Value1, 200) + N'''', N'NULL'));
    SET @Text = REPLACE(@Text COLLATE Latin1_General_100_BIN2, NCHAR(1) + N'2}', COALESCE(N'''' + LEFT(@Value2, 200) + N'''', N'NULL'));

    -- THROW reads a lone percent sign as the start of a format.
    SET @Text = REPLACE(@Text COLLATE Latin1_General_100_BIN2, N'%', N'%%');

    THROW @Number, @Text, 1;
END;
