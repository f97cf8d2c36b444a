-- Replaces what a job was told by er.Align with a job file's alignments.
CREATE PROCEDURE er_internal.AdoptAlignments
    @Job nvarchar(128),
    @JobId int,
    @Items nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.Alignment WHERE JobId = @JobId AND Origin = N'Manual';
    EXEC er_internal.Invalidate @JobId, N'Profile';

    DECLARE @Source nvarchar(128), @Term nvarchar(800), @OtherSource nvarchar(128), @OtherTerm nvarchar(800), @Verdict nvarchar(10);
    DECLARE @Number int = 0, @Item nvarchar(max) = JSON_QUERY(@Items, '$[0]');

    WHILE @Item IS NOT NULL
    BEGIN
        SELECT
            @Source = JSON_VALUE(@Item, '$.source'), @Term = JSON_VALUE(@Item, '$.term'), @Verdict = JSON_VALUE(@Item, '$.verdict'),
            @OtherSource = JSON_VALUE(@Item, '$.otherSource'), @OtherTerm = JSON_VALUE(@Item, '$.otherTerm');
        EXEC er.Align @Job, @Source, @Term, @OtherSource, @OtherTerm, @Verdict;

        SET @Number += 1;
        SET @Item = JSON_QUERY(@Items, CONCAT('$[', @Number, ']'));
    END;
END;
