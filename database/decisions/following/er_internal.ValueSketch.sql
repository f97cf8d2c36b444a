-- Enough of a value to tell whether another is the same, or alike, but not its text.
CREATE FUNCTION er_internal.ValueSketch (@Text nvarchar(4000))
RETURNS TABLE
AS
RETURN
    SELECT er_internal.Hash(@Text) AS Hash, CAST(er_internal.QGramMinHash(@Text, 32, 3) AS varbinary(256)) AS Sketch;
