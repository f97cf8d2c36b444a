-- The second part of a pair's vector. @Choosers adds 1 if the earlier source's record must choose among rivals, and 2 if the other must.
CREATE FUNCTION er_internal.ContextFeatures (@ModelOdds float, @IsBarred bit, @Richness float, @FirstMargin float, @SecondMargin float, @RunnersUp float, @Choosers int)
RETURNS nvarchar(64)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.ScoringFunctions].[ContextFeatures];
