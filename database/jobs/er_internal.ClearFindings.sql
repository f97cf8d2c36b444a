-- Removes a job's findings: all, or those of one stage or kind. Any folder may insert findings.
CREATE PROCEDURE er_internal.ClearFindings
    @JobId int,
    @Stage nvarchar(40) = NULL,
    @FindingId nvarchar(40) = NULL
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.Finding
    WHERE JobId = @JobId AND (@Stage IS NULL OR Stage = @Stage) AND (@FindingId IS NULL OR FindingId = @FindingId);
END;
