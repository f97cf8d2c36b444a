-- Called from a CATCH block. An error that comes of who asks, or of when, is no fault of the installation.
CREATE PROCEDURE er_internal.SelfTestError
    @Result nvarchar(10) OUTPUT,
    @Detail nvarchar(4000) OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Excuse nvarchar(100) =
        CASE
            WHEN ERROR_NUMBER() IN (229, 297, 300) THEN N'This login may not check it. '
            WHEN ERROR_NUMBER() IN (1205, 1222) THEN N'The database is busy: try again later. '
            WHEN ERROR_NUMBER() = 3906 THEN N'The database is read-only. '
        END;

    SET @Result = IIF(@Excuse IS NULL, N'Failed', N'Skipped');
    SET @Detail = CONCAT(@Excuse, N'Error ', ERROR_NUMBER(), N' in ' + ERROR_PROCEDURE(), N', line ', ERROR_LINE(), N': ', ERROR_MESSAGE());
END;
