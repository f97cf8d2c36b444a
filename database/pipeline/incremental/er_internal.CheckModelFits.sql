-- Whether what a job has learnt can be applied to its sources as they are now. If not, it says why.
CREATE PROCEDURE er_internal.CheckModelFits
    @JobId int,
    @Fits bit OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Obstacle nvarchar(200), @LeastKnownShare float = 0.2;

    IF EXISTS (SELECT 1 FROM er_internal.GraphJob WHERE JobId = @JobId)
        SET @Obstacle = N'the job''s scores depend on all of its records at once';
    ELSE IF EXISTS
    (
        SELECT 1
        FROM (SELECT PredicateId FROM er_internal.PropertyProfile WHERE JobId = @JobId) AS profiled
        FULL JOIN
        (
            SELECT p.PredicateId
            FROM er_internal.JobSource AS js
            JOIN er_internal.Predicate AS p ON p.SourceId = js.SourceId
            WHERE js.JobId = @JobId
        ) AS loaded ON loaded.PredicateId = profiled.PredicateId
        WHERE profiled.PredicateId IS NULL OR loaded.PredicateId IS NULL
    )
        SET @Obstacle = N'a column was added or removed';
    ELSE IF EXISTS (SELECT 1 FROM er_internal.SourceTurnover WHERE JobId = @JobId AND KnownRecords < @LeastKnownShare * Records)
        SET @Obstacle = N'over four fifths of a source''s records are new to the model';

    SET @Fits = IIF(@Obstacle IS NULL, 1, 0);

    IF @Fits = 0
    BEGIN
        DECLARE @Message nvarchar(400) = CONCAT(N'Retraining, because ', @Obstacle, N'.');
        EXEC er_internal.Say @Message;
    END;
END;
