-- Removes the alignments that followed from matches.
CREATE PROCEDURE er_internal.ClearMatchAlignments
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.Alignment WHERE JobId = @JobId AND Origin = N'Matches';
END;
