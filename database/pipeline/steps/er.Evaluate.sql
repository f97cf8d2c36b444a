-- Measures a job's blocking, links and entities against the true pairs, as rows of (Stage, Metric, Value).
CREATE PROCEDURE er.Evaluate
    @Job nvarchar(4000),
    @TruthTable nvarchar(4000) = NULL,  -- LeftId and RightId, or any two columns. Without it, precision is from a reviewed sample.
    @TruthIsPartial bit = 0             -- 1 judges only the pairs with a record that the truth names.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- SSIS and Data Factory cannot see through temp tables, so the shape is declared.
    EXEC er_internal.EvaluateJob @Job, @TruthTable, @TruthIsPartial
    WITH RESULT SETS ((Stage nvarchar(20) NOT NULL, Metric nvarchar(40) NOT NULL, Value float NULL));
END;
