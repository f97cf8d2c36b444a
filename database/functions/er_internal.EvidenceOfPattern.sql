-- The odds of the first class of matches against chance alone, whatever the lookalikes explain.
CREATE FUNCTION er_internal.EvidenceOfPattern (@Pattern nvarchar(64), @Model nvarchar(4000))
RETURNS float
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.ModelFunctions].[EvidenceOfPattern];
