-- Rewrites the outcome of two resolved records where a constraint settled it, and says so where a decision overruled one.
CREATE PROCEDURE er_internal.ExplainConstraint
    @JobId int,
    @LeftKey int,
    @RightKey int,
    @IsLinked bit,
    @Outcome nvarchar(30) OUTPUT,
    @Reason nvarchar(2000) OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF @Outcome = N'NotResolved' OR NOT EXISTS (SELECT 1 FROM er_internal.ConstrainedProperty WHERE JobId = @JobId)
        RETURN;

    DECLARE @Identifier nvarchar(300), @Kind nvarchar(10), @Property nvarchar(300), @IsOwn bit;

    SELECT @Identifier = MIN(c.Name)
    FROM er_internal.ConstraintValue AS a
    JOIN er_internal.ConstraintValue AS b ON b.JobId = @JobId AND b.RecordKey = @RightKey AND b.RuleId = a.RuleId AND b.ValueHash = a.ValueHash
    JOIN er_internal.ConstraintRule AS c ON c.JobId = @JobId AND c.RuleId = a.RuleId
    WHERE a.JobId = @JobId AND a.RecordKey = @LeftKey AND a.Kind = N'Identifies';

    -- A difference between the two themselves is told before one between other records of their entities.
    WITH Held AS
    (
        SELECT own.RecordKey AS OwnKey, v.RuleId, v.ValueHash, MAX(IIF(v.RecordKey = own.RecordKey, 1, 0)) AS IsOwn
        FROM er_internal.EntityMember AS own
        JOIN er_internal.EntityMember AS mate ON mate.JobId = @JobId AND mate.EntityId = own.EntityId
        JOIN er_internal.ConstraintValue AS v ON v.JobId = @JobId AND v.RecordKey = mate.RecordKey AND v.Kind <> N'Identifies'
        WHERE own.JobId = @JobId AND own.RecordKey IN (@LeftKey, @RightKey)
        GROUP BY own.RecordKey, v.RuleId, v.ValueHash
    )
    SELECT TOP (1) @Kind = c.Kind, @Property = c.Name, @IsOwn = a.IsOwn * b.IsOwn
    FROM Held AS a
    JOIN Held AS b ON b.OwnKey = @RightKey AND b.RuleId = a.RuleId AND b.ValueHash <> a.ValueHash
    JOIN er_internal.ConstraintRule AS c ON c.JobId = @JobId AND c.RuleId = a.RuleId
    WHERE a.OwnKey = @LeftKey
    ORDER BY a.IsOwn * b.IsOwn DESC, c.Kind DESC, c.RuleId;

    -- An identifier means nothing outside its partition.
    IF @IsOwn = 1 AND @Kind = N'Partition'
        SET @Identifier = NULL;

    IF @Outcome = N'DecidedSame' AND @IsOwn = 1
        SET @Reason += CONCAT(N' That overrules the constraint ', @Kind, N' on ', @Property, N'.');
    ELSE IF @Outcome = N'DecidedDifferent' AND @Identifier IS NOT NULL
        SET @Reason += CONCAT(N' That overrules the constraint Identifies on ', @Identifier, N'.');
    ELSE IF @Outcome IN (N'DecidedSame', N'DecidedDifferent')
        RETURN;
    ELSE IF @IsLinked = 1 AND @Identifier IS NOT NULL
        SELECT @Outcome = N'Identifies', @Reason = CONCAT(N'They have the same ', @Identifier, N', which has the constraint Identifies.');
    ELSE IF @IsLinked = 0 AND @Kind IS NOT NULL
        SELECT @Outcome = @Kind, @Reason = CONCAT(
            IIF(@IsOwn = 1, N'They', N'Records of their entities'), N' differ in ', @Property, N', which has the constraint ', @Kind, N'.',
            N' That overrules the constraint Identifies on ' + @Identifier + N'.');
    ELSE IF @IsLinked = 0 AND @Identifier IS NOT NULL
        SELECT @Outcome = N'KeptApart', @Reason = CONCAT(
            N'Their entities hold records decided to be different. That overrules the constraint Identifies on ', @Identifier, N'.');
END;
