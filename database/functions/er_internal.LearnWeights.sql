-- What answers add to the weights. It is @Start while they bear that out. @Spreads says how far each weight may move,
-- and @Givens are examples that go without saying.
CREATE FUNCTION er_internal.LearnWeights (@Answers nvarchar(max), @Givens nvarchar(max), @Start nvarchar(64), @Spreads nvarchar(64))
RETURNS nvarchar(64)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.LearningFunctions].[LearnWeights];
