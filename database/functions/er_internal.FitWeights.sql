-- Plain logistic regression, with weights held towards zero by @Spreads.
CREATE FUNCTION er_internal.FitWeights (@Examples nvarchar(max), @Spreads nvarchar(64))
RETURNS nvarchar(64)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.LearningFunctions].[FitWeights];
