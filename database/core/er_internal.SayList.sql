-- Sends a list that has ', ' between its items, in as many messages as it takes. A NULL list sends none.
CREATE PROCEDURE er_internal.SayList
    @Heading nvarchar(200),
    @List nvarchar(max)
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Most int = 1700, @Length int, @Message nvarchar(2000);

    WHILE LEN(@List) > 0
    BEGIN
        SET @Length = IIF(LEN(@List) <= @Most, @Most, @Most - CHARINDEX(N',', REVERSE(LEFT(@List, @Most))));
        SET @Message = @Heading + LEFT(@List, @Length) + N'.';
        EXEC er_internal.Say @Message;
        SET @List = SUBSTRING(@List, @Length + 3, LEN(@List));
    END;
END;
