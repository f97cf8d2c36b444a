-- Chooses the shipped weights that suit the job: Links for rows that choose a partner, Groups for a name with other columns,
-- Names for a name alone, and Records where the model of agreement leads and likeness only corrects it.
CREATE PROCEDURE er_internal.PrepareScorer
    @JobId int,
    @IsNewModel bit -- 0 keeps what was measured and learnt, for lookups to use while the job is scored again.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Uses nvarchar(32), @IsLedByNames bit, @Features int = (SELECT COUNT(*) FROM er_internal.Feature);
    SELECT @Uses = Uses, @IsLedByNames = IsLedByNames FROM er_internal.JobUse WHERE JobId = @JobId;

    IF EXISTS (SELECT 1 FROM er_internal.JobOption WHERE JobId = @JobId AND Name = N'Weight')
        SELECT @Uses = COALESCE(er_internal.PackLetters(STRING_AGG(CONCAT(Slot, N'=', IIF(Weight = 0, N'-', SUBSTRING(@Uses, Slot, 1))), N',')), N'')
        FROM er_internal.SlotWeight
        WHERE JobId = @JobId;

    -- Graphs have a likeness of their own, and the option ScoreMethod can ask for the model alone.
    DECLARE @WeighsNames bit = IIF(
        CHARINDEX(N'N', @Uses) = 0
            OR EXISTS (SELECT 1 FROM er_internal.GraphJob WHERE JobId = @JobId)
            OR EXISTS (SELECT 1 FROM er_internal.JobOption WHERE JobId = @JobId AND Name = N'ScoreMethod' AND Value = N'FellegiSunter'),
        0, 1);
    SET @IsLedByNames &= @WeighsNames;

    DECLARE @Richness float = 0.4, @TaughtWeights nvarchar(64);
    SELECT @Richness = Richness, @TaughtWeights = TaughtWeights FROM er_internal.JobScorer WHERE JobId = @JobId AND @IsNewModel = 0;

    BEGIN TRANSACTION;
    DELETE er_internal.JobScorer WHERE JobId = @JobId;

    WITH Packed AS
    (
        SELECT w.Model, er_internal.PackVector(STRING_AGG(CONCAT(f.Place, N'=', w.Thousandths), N','), @Features) AS Weights
        FROM er_internal.ShippedWeight AS w
        JOIN er_internal.Feature AS f ON f.Name = w.Feature
        WHERE @WeighsNames = 1
        GROUP BY w.Model
    )
    INSERT er_internal.JobScorer (JobId, IsLedByNames, Uses, ContestedWeights, FreeWeights, Richness, TaughtWeights)
    SELECT
        @JobId, @IsLedByNames, @Uses,
        COALESCE(MAX(CASE WHEN Model = IIF(@IsLedByNames = 1, N'Links', N'Records') THEN Weights END), N''),
        COALESCE(MAX(CASE WHEN Model = IIF(@IsLedByNames = 0, N'Records', IIF(CHARINDEX(N'I', @Uses) > 0, N'Groups', N'Names')) THEN Weights END), N''),
        @Richness, @TaughtWeights
    FROM Packed;

    COMMIT;
END;
