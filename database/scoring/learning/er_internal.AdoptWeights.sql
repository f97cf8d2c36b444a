-- Gives a job what answers taught another: a JSON array of objects with a feature and a weight. Its own answers start from there.
CREATE PROCEDURE er_internal.AdoptWeights
    @JobId int,
    @Weights nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.LearntWeight WHERE JobId = @JobId;

    INSERT er_internal.LearntWeight (JobId, Feature, Weight, Adopted)
    SELECT @JobId, given.Feature, MAX(given.Weight), MAX(given.Weight)
    FROM
    (
        SELECT JSON_VALUE(value, N'$.feature') COLLATE Latin1_General_100_BIN2 AS Feature, CAST(JSON_VALUE(value, N'$.weight') AS float) AS Weight FROM OPENJSON(@Weights)
    ) AS given
    WHERE given.Weight <> 0
    GROUP BY given.Feature;

    EXEC er_internal.Invalidate @JobId, N'Score';
END;
