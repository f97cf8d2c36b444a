-- A term as the words that the values of its kind are split into.
CREATE FUNCTION er_internal.TermWords (@Kind nvarchar(20), @Text nvarchar(4000))
RETURNS TABLE
AS
RETURN
    SELECT
        CASE
            WHEN @Kind = N'Column' THEN er_internal.ColumnWords(@Text)
            WHEN @Kind IN (N'Organisation', N'LegalForm', N'Filler') THEN er_internal.SplitValue(@Text, N'Text', N'Organisation')
            WHEN @Kind IN (N'Address', N'StreetType', N'Direction', N'Unit', N'Box') THEN er_internal.SplitValue(@Text, N'Text', N'Address')
            ELSE er_internal.CleanValue(@Text, N'Text')
        END COLLATE Latin1_General_100_BIN2 AS Words;
