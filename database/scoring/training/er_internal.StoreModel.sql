-- Stores a fitted model as rows, and notes in the caller's #er_ClassPrior how many pairs each class came to have.
CREATE PROCEDURE er_internal.StoreModel
    @JobId int,
    @Model nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT ClassId, Slot, Level, Value INTO #er_ModelEntry FROM er_internal.UnpackModel(@Model);

    DELETE er_internal.ModelLevel WHERE JobId = @JobId;

    INSERT er_internal.ModelLevel (JobId, ClassId, Slot, Level, Probability)
    SELECT @JobId, e.ClassId, e.Slot, e.Level, e.Value * IIF(e.Level = 1, 1e0, c.Scale)
    FROM #er_ModelEntry AS e
    JOIN er_internal.ChanceLevel AS c ON c.JobId = @JobId AND c.Slot = e.Slot AND c.Level = e.Level;

    UPDATE k
    SET PriorOdds = e.Value
    FROM er_internal.ModelClass AS k
    JOIN #er_ModelEntry AS e ON e.ClassId = k.ClassId AND e.Slot = 0 AND e.Level = 0
    WHERE k.JobId = @JobId;

    UPDATE k SET FittedPairs = e.Value FROM #er_ClassPrior AS k JOIN #er_ModelEntry AS e ON e.ClassId = k.ClassId AND e.Slot = 0 AND e.Level = 1;
END;
