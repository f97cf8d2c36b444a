-- Counts the ways in which releases have profiled jobs and packed their records. A job with a lower number is retrained once.
CREATE VIEW er_internal.ProfileFormat
AS
SELECT 3 AS Format;
