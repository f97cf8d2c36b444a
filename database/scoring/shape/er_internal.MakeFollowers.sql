-- Makes a link many to one, and says why.
CREATE PROCEDURE er_internal.MakeFollowers
    @JobId int,
    @Sources nvarchar(4000), -- Their ids, with commas between.
    @Why nvarchar(200)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.SetFollowers @JobId, @Sources;

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Score', N'ManyToOne', N'Info',
        CONCAT(N'Each row of ', Name, N' takes its best partner, which other rows may share.'),
        CONCAT(@Why, N' The options Reference and Duplicates override this.')
    FROM er_internal.Source
    WHERE SourceId IN (SELECT CAST(value AS int) FROM STRING_SPLIT(@Sources, N','));
END;
