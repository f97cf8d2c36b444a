-- A label-free score as log-odds. None counts for more than 8, so that a few answers can overturn it.
CREATE FUNCTION er_internal.Verdict (@Score float)
RETURNS TABLE
AS
RETURN SELECT CASE WHEN @Score < 3.354e-4 THEN -8e0 WHEN @Score > 1 - 3.354e-4 THEN 8e0 ELSE LOG((@Score + 1e-12) / (1 - @Score + 1e-12)) END AS LogOdds;
