-- The jobs whose blocking or strategies are their own, and so cannot be brought up to date a batch at a time.
CREATE VIEW er_internal.CustomisedJob
AS
SELECT JobId FROM er_internal.BlockingCall
UNION
SELECT JobId FROM er_internal.BlockingKeyPart
UNION
SELECT JobId FROM er_internal.StrategyCall;
