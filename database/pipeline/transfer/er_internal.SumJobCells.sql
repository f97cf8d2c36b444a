-- A checksum of the caller's #er_JobCell. It is of the content, so a file may be laid out afresh or have its line ends changed.
CREATE PROCEDURE er_internal.SumJobCells
    @Checksum nvarchar(20) OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    -- Each term keeps 36 bits, so that the sum cannot overflow.
    SELECT @Checksum = CAST(
        SUM(er_internal.MixHash(er_internal.Hash(CONCAT(Section, N' ', Item, N' ', Field)), er_internal.Hash(Value)) / 268435456) AS nvarchar(20))
    FROM #er_JobCell;
END;
