-- A hash of each band of @Rows places of a signature. It covers the band's number, so it is a whole key.
CREATE FUNCTION er_internal.MinHashBands (@Signature varbinary(8000), @Rows int)
RETURNS TABLE (Band int, BandHash bigint)
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.HashFunctions].[MinHashBands];
