-- Finds the one class or relation of a job's source that has this IRI or local name.
CREATE PROCEDURE er_internal.RequireTerm
    @JobId int,
    @Source nvarchar(4000),
    @Term nvarchar(4000),
    @Kind nvarchar(10) OUTPUT,
    @TermId int OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @SourceId int, @Found int;
    EXEC er_internal.RequireSource @Source, @SourceId OUTPUT;

    SELECT @Found = COUNT(*), @Kind = MIN(Kind), @TermId = MIN(TermId)
    FROM er_internal.JobTerm
    WHERE JobId = @JobId AND SourceId = @SourceId AND @Term IN (Name, LocalName);

    IF @Found = 0
        EXEC er_internal.Fail 51214,
            N'The job has no class or relation named {0} in {1}. A predicate with literal values is aligned by the option Attribute.',
            @Term, @Source;

    IF @Found > 1
        EXEC er_internal.Fail 51215, N'Several classes or relations of {1} are named {0}. Give the whole IRI.', @Term, @Source;
END;
