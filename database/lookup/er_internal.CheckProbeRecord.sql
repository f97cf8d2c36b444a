-- Refuses a @Record that is too long, or is not one JSON object.
CREATE PROCEDURE er_internal.CheckProbeRecord
    @Record nvarchar(max)
AS
BEGIN
    SET NOCOUNT ON;

    IF LEN(@Record) > 1000000
        EXEC er_internal.Fail 51423, N'@Record is too long: it may have 1,000,000 characters.';

    IF NOT EXISTS (SELECT 1 FROM er_internal.JsonKind(@Record) WHERE Kind = N'Object')
        EXEC er_internal.Fail 51424, N'@Record must be one well-formed JSON object of properties and their values, not {0}.', @Record;
END;
