-- Stores the caller's #er_AlikeSpace as alignments that follow from matches. A backward step of a relation is negative.
CREATE PROCEDURE er_internal.AddMatchAlignments
    @JobId int,
    @Kind nvarchar(10)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT er_internal.Alignment (JobId, Kind, TermId, OtherId, Origin, Verdict, Strength)
    SELECT @JobId, @Kind, TermId, OtherId, N'Matches', N'Same', Strength FROM #er_AlikeSpace WHERE @Kind = N'Class' OR TermId > 0;
END;
