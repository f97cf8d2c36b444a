-- A pair for the learner, standing for @Weight pairs. Examples are joined with nothing between them.
CREATE FUNCTION er_internal.PackExample (@Number int, @IsSame bit, @Weight float, @LogOdds float, @Vector nvarchar(64))
RETURNS nvarchar(80)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.LearningFunctions].[PackExample];
