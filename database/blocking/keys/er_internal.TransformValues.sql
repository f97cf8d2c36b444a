-- Turns the normalised texts of the caller's #er_TransformInput into the key parts of its #er_TransformOutput.
CREATE PROCEDURE er_internal.TransformValues
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_TransformOutput (KeyId, PartNumber, ValueId, Text)
    SELECT
        KeyId, PartNumber, ValueId,
        CASE Transform
            WHEN N'Value' THEN Text
            WHEN N'Prefix' THEN RTRIM(LEFT(Text, Length))
            WHEN N'Phonetic' THEN er.Soundex(Text) COLLATE Latin1_General_100_BIN2
            WHEN N'Nysiis' THEN er.Nysiis(Text) COLLATE Latin1_General_100_BIN2
        END
    FROM #er_TransformInput
    WHERE Transform IN (N'Value', N'Prefix', N'Phonetic', N'Nysiis');

    INSERT #er_TransformOutput (KeyId, PartNumber, ValueId, Text)
    SELECT i.KeyId, i.PartNumber, i.ValueId, t.Token
    FROM (SELECT KeyId, PartNumber, ValueId, Text FROM #er_TransformInput WHERE Transform = N'Tokens') AS i
    CROSS APPLY er.Tokens(i.Text) AS t;

    -- Spaces become underscores, because a trailing space counts for nothing in a comparison.
    INSERT #er_TransformOutput (KeyId, PartNumber, ValueId, Text)
    SELECT i.KeyId, i.PartNumber, i.ValueId, g.Gram
    FROM (SELECT KeyId, PartNumber, ValueId, Length, Text FROM #er_TransformInput WHERE Transform = N'QGrams') AS i
    CROSS APPLY er.QGrams(REPLACE(i.Text, N' ', N'_'), i.Length) AS g;

    WITH Initial AS
    (
        SELECT i.KeyId, i.PartNumber, i.ValueId, t.Position, LEFT(t.Token COLLATE Latin1_General_100_BIN2, 1) AS Letter
        FROM (SELECT KeyId, PartNumber, ValueId, Length, Text FROM #er_TransformInput WHERE Transform = N'Initials') AS i
        CROSS APPLY er.Tokens(i.Text) AS t
        WHERE t.Position <= i.Length
    )
    INSERT #er_TransformOutput (KeyId, PartNumber, ValueId, Text)
    SELECT
        KeyId, PartNumber, ValueId,
        CONCAT(
            MAX(CASE WHEN Position = 1 THEN Letter ELSE N'' END), MAX(CASE WHEN Position = 2 THEN Letter ELSE N'' END),
            MAX(CASE WHEN Position = 3 THEN Letter ELSE N'' END), MAX(CASE WHEN Position = 4 THEN Letter ELSE N'' END),
            MAX(CASE WHEN Position = 5 THEN Letter ELSE N'' END), MAX(CASE WHEN Position = 6 THEN Letter ELSE N'' END),
            MAX(CASE WHEN Position = 7 THEN Letter ELSE N'' END), MAX(CASE WHEN Position = 8 THEN Letter ELSE N'' END))
    FROM Initial
    GROUP BY KeyId, PartNumber, ValueId;

    -- A year stands alone, or at either end of an eight-digit date. A value with several years has them all.
    WITH Word AS
    (
        SELECT i.KeyId, i.PartNumber, i.ValueId, t.Token COLLATE Latin1_General_100_BIN2 AS Token
        FROM (SELECT KeyId, PartNumber, ValueId, Text FROM #er_TransformInput WHERE Transform = N'Year') AS i
        CROSS APPLY er.Tokens(i.Text) AS t
    )
    INSERT #er_TransformOutput (KeyId, PartNumber, ValueId, Text)
    SELECT
        KeyId, PartNumber, ValueId,
        CASE
            WHEN Token LIKE N'[12][0-9][0-9][0-9]' THEN Token
            WHEN Token LIKE N'1[5-9][0-9][0-9][01][0-9][0-3][0-9]%' THEN LEFT(Token, 4)
            WHEN Token LIKE N'20[0-9][0-9]0[0-9][0-3][0-9]%' OR Token LIKE N'20[0-9][0-9]1[0-2][0-3][0-9]%' THEN LEFT(Token, 4)
            WHEN Token LIKE N'[0-3][0-9][0-3][0-9][12][0-9][0-9][0-9]' THEN RIGHT(Token, 4)
        END
    FROM Word;
END;
