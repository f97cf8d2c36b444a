-- The pairs that must or must not be one entity, with LeftKey < RightKey, as er_internal.RefreshKnownPairs last found them.
CREATE VIEW er_internal.KnownPair
AS
SELECT JobId, LeftKey, RightKey, IsSame FROM er_internal.StoredKnownPair;
