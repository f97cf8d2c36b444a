-- Whether a pattern has a telling difference. The first 200 characters of the model are enough.
CREATE FUNCTION er_internal.IsToldApart (@Pattern nvarchar(64), @Model nvarchar(4000))
RETURNS bit
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.ModelFunctions].[IsToldApart];
