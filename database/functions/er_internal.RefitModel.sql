-- One round of EM: the next model, from its priors and the counted patterns.
CREATE FUNCTION er_internal.RefitModel (@Model nvarchar(4000), @Priors nvarchar(max), @Patterns nvarchar(max), @PairSpace float, @FreeShare float)
RETURNS nvarchar(4000)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.ModelFunctions].[RefitModel];
