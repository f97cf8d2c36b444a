-- Learns from the values what each column holds, aligns columns across sources, and cleans the records.
CREATE PROCEDURE er.Profile
    @Job nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.RunStage @Job, N'Profile';
END;
