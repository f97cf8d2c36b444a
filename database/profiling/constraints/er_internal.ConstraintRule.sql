CREATE VIEW er_internal.ConstraintRule
AS
SELECT DISTINCT JobId, RuleId, Kind, Name FROM er_internal.ConstrainedProperty;
