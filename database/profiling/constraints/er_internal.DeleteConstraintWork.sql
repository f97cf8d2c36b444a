CREATE PROCEDURE er_internal.DeleteConstraintWork
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.ConstrainedProperty WHERE JobId = @JobId;
    DELETE er_internal.ConstraintValue WHERE JobId = @JobId;
    DELETE er_internal.ConstrainedRecord WHERE JobId = @JobId;
END;
