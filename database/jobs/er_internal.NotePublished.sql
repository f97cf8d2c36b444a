-- Records that the published golden values reflect the profile and the options.
CREATE PROCEDURE er_internal.NotePublished
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE er_internal.Job SET NeedsFullPublish = 0 WHERE JobId = @JobId;
END;
