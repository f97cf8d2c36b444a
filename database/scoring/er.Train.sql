-- Learns how matches and non-matches agree, from the candidates and from any labelled pairs.
CREATE PROCEDURE er.Train
    @Job nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.RunStage @Job, N'Train';
END;
