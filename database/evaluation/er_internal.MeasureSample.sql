-- Adds to the caller's #er_Figure the precision that a reviewed sample of links suggests.
CREATE PROCEDURE er_internal.MeasureSample
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF NOT EXISTS (SELECT 1 FROM er_internal.PrecisionEstimate WHERE JobId = @JobId)
        EXEC er_internal.Fail 51130, N'Give a @TruthTable, or draw links with er.SampleLinks and judge them with er.Decide.';

    INSERT #er_Figure (Position, Stage, Name, Value)
    SELECT f.Position, N'Sample', f.Name, f.Value
    FROM er_internal.PrecisionEstimate AS e
    CROSS APPLY
    (
        VALUES
            (1, N'Sampled', CAST(e.Sampled AS float)),
            (2, N'Reviewed', e.Reviewed),
            (3, N'Correct', e.Correct),
            (4, N'Precision', e.Estimate),
            (5, N'PrecisionLower', e.Lower),
            (6, N'PrecisionUpper', e.Upper),
            (7, N'PrecisionMargin', e.Margin)
    ) AS f (Position, Name, Value)
    WHERE e.JobId = @JobId;
END;
