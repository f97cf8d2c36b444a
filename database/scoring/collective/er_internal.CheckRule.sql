-- Refuses arguments of er.SetRule that do not fit the rule, or name what the job's sources do not have.
CREATE PROCEDURE er_internal.CheckRule
    @JobId int,
    @Rule int,
    @Weight float,
    @Term nvarchar(4000),
    @Shared nvarchar(4000),
    @ObjectShared nvarchar(4000)
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Number nvarchar(20) = @Rule, @WeightText nvarchar(40) = @Weight;

    IF NOT EXISTS (SELECT 1 FROM er_internal.RuleCatalog WHERE RuleNumber = @Rule)
        EXEC er_internal.Fail 51220, N'There is no rule {0}. The rules are numbered 1 to 18.', @Number;

    IF @Weight NOT BETWEEN 0 AND 1e6
        EXEC er_internal.Fail 51221, N'@Weight takes a number from 0 to 1,000,000, not {0}.', @WeightText;

    IF IIF(@Term IS NULL, 0, 1) <> IIF(@Rule >= 15, 1, 0)
        OR IIF(@Shared IS NULL, 0, 1) + IIF(@ObjectShared IS NULL, 0, 1) <> IIF(@Rule = 18, 2, 0)
        EXEC er_internal.Fail 51222,
            N'Rules 1 to 14 take only a weight, 15 to 17 also @Term, and 18 also @Shared and @ObjectShared. This is rule {0}.', @Number;

    IF @Weight IS NULL OR @Rule < 15
        RETURN;

    DECLARE @Unknown nvarchar(4000), @Kind nvarchar(10);

    SELECT TOP (1) @Unknown = blank.Name, @Kind = blank.Kind
    FROM
    (
        VALUES
            (@Term, CASE @Rule WHEN 15 THEN N'Predicate' WHEN 16 THEN N'Class' ELSE N'Relation' END),
            (@Shared, N'Predicate'),
            (@ObjectShared, N'Predicate')
    ) AS blank (Name, Kind)
    WHERE blank.Name IS NOT NULL
        AND NOT EXISTS
        (
            SELECT 1
            FROM er_internal.RuleTerm AS t
            WHERE t.JobId = @JobId
                AND t.Kind = blank.Kind COLLATE Latin1_General_100_BIN2
                AND blank.Name COLLATE Latin1_General_100_BIN2 IN (t.Name, t.LocalName)
        )
    ORDER BY blank.Name;

    IF @Unknown IS NOT NULL
        EXEC er_internal.Fail 51223, N'The job''s sources have nothing of the kind {1} named {0}.', @Unknown, @Kind;
END;
