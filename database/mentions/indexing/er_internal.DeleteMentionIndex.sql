-- Deletes what er_internal.BuildMentionIndex derived. The sentences stay.
CREATE PROCEDURE er_internal.DeleteMentionIndex
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.MentionIndex WHERE SourceId = @SourceId;
    DELETE er_internal.MentionEntity WHERE SourceId = @SourceId;
    DELETE er_internal.MentionPhrase WHERE SourceId = @SourceId;
    DELETE er_internal.MentionCandidate WHERE SourceId = @SourceId;
    DELETE er_internal.MentionWord WHERE SourceId = @SourceId;
    DELETE er_internal.MentionEntityWord WHERE SourceId = @SourceId;
    DELETE er_internal.MentionTopicWord WHERE SourceId = @SourceId;
    DELETE er_internal.MentionRelation WHERE SourceId = @SourceId;
END;
