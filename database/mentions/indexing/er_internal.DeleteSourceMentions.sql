-- Deletes a source's sentences and its index.
CREATE PROCEDURE er_internal.DeleteSourceMentions
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.DeleteMentionIndex @SourceId;
    DELETE er_internal.MentionSentence WHERE SourceId = @SourceId;
END;
