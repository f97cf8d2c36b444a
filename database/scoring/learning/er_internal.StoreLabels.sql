-- Replaces a job's training labels by those of a user's table, or by none for an empty name.
CREATE PROCEDURE er_internal.StoreLabels
    @JobId int,
    @Table nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_LabelledPair (LeftKey int NOT NULL, RightKey int NOT NULL, IsMatch bit NOT NULL);

    IF @Table <> N''
        EXEC er_internal.ReadLabels @JobId, @Table;

    BEGIN TRANSACTION;
    DELETE er_internal.TrainingLabel WHERE JobId = @JobId;
    INSERT er_internal.TrainingLabel (JobId, LeftKey, RightKey, IsMatch) SELECT @JobId, LeftKey, RightKey, IsMatch FROM #er_LabelledPair;
    COMMIT;
END;
