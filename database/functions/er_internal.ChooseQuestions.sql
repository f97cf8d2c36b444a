-- The numbers of the examples in @Pool whose answers would teach most, best first.
CREATE FUNCTION er_internal.ChooseQuestions (@Pool nvarchar(max), @Answers nvarchar(max), @Weights nvarchar(64), @Spreads nvarchar(64), @Count int)
RETURNS TABLE (Place int, Number int)
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.LearningFunctions].[ChooseQuestions];
