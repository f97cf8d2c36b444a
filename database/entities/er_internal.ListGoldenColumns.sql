-- Fills the caller's #er_GoldenColumn with the select list of a golden view after its EntityId.
-- A name that is too long, or that a collation could confuse with another, ends in its number.
CREATE PROCEDURE er_internal.ListGoldenColumns
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_GoldenColumn (Place, Expression)
    SELECT
        a.Place,
        N'MAX(CASE WHEN g.Property = N''' + REPLACE(a.Name, N'''', N'''''') + N''' THEN g.Value END) AS ' + QUOTENAME(
            CASE
                WHEN LEN(a.Name) > 128 OR LOWER(a.Name) = N'entityid' OR a.Namesake > 1 THEN CONCAT(RIGHT(a.Name, 120), N' (', a.Place, N')')
                ELSE a.Name
            END)
    FROM
    (
        SELECT
            Name,
            ROW_NUMBER() OVER (ORDER BY AttributeId) AS Place,
            ROW_NUMBER() OVER (PARTITION BY er.Normalize(Name) ORDER BY AttributeId) AS Namesake
        FROM er_internal.PublishedAttribute
        WHERE JobId = @JobId
    ) AS a;

    DECLARE @Columns int = @@ROWCOUNT, @MostColumns int = 1023;

    IF @Columns > @MostColumns
        EXEC er_internal.Fail 51314, N'The job has {0} properties, more than a view can have columns. Read er.GoldenValues instead.', @Columns;
END;
