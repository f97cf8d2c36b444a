-- The start of the Profile stage: aligns a job's graphs, and finds which nodes to resolve and what is known of them.
CREATE PROCEDURE er_internal.PrepareGraphs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ClearGraphProfile @JobId;

    IF NOT EXISTS (SELECT 1 FROM er_internal.GraphJob WHERE JobId = @JobId)
        RETURN;

    EXEC er_internal.ApplyScenario @JobId;
    EXEC er_internal.FindSuperclasses @JobId;
    EXEC er_internal.AlignTerms @JobId;
    EXEC er_internal.ChooseNodes @JobId;

    IF (SELECT Value FROM er_internal.OptionValue(@JobId, N'SameAs', NULL, NULL)) = N'Trust'
    BEGIN
        EXEC er_internal.GroupSameNodes @JobId;
        EXEC er_internal.FindStatedPairs @JobId;
    END;
END;
