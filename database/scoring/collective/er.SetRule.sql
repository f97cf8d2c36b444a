-- Sets the weight of a rule of collective inference, or fills in one of the templates 15 to 18. er.Rules lists the rules.
CREATE PROCEDURE er.SetRule
    @Job nvarchar(4000),
    @Rule int,
    @Weight float,                       -- 0 turns the rule off. NULL goes back to the default, or removes a template.
    @Term nvarchar(4000) = NULL,         -- The class of rule 16, or the predicate of 15, 17 or 18, by IRI or local name.
    @Shared nvarchar(4000) = NULL,       -- Rule 18: the predicate whose value the two records share,
    @ObjectShared nvarchar(4000) = NULL  -- and the one by which their objects have that value too.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @JobId int;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;
    EXEC er_internal.CheckRule @JobId, @Rule, @Weight, @Term, @Shared, @ObjectShared;

    SELECT @Term = COALESCE(@Term, N''), @Shared = COALESCE(@Shared, N''), @ObjectShared = COALESCE(@ObjectShared, N'');

    BEGIN TRANSACTION;

    DELETE er_internal.JobRule
    WHERE JobId = @JobId AND RuleNumber = @Rule AND Term = @Term AND Shared = @Shared AND ObjectShared = @ObjectShared;

    -- A plain rule's id is its number, and a template's is above 100.
    IF @Weight IS NOT NULL
        INSERT er_internal.JobRule (JobId, RuleId, RuleNumber, Weight, Origin, Term, Shared, ObjectShared)
        SELECT @JobId, IIF(@Rule <= 14, @Rule, COALESCE(MAX(RuleId), 100) + 1), @Rule, @Weight, N'Manual', @Term, @Shared, @ObjectShared
        FROM er_internal.JobRule
        WHERE JobId = @JobId AND RuleId > 100;

    EXEC er_internal.Invalidate @JobId, N'Score';

    COMMIT;
END;
