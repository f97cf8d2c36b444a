-- Overrides what was inferred of two classes, or two relations. Each is given by its IRI or local name.
CREATE PROCEDURE er.Align
    @Job nvarchar(4000),
    @Source nvarchar(4000),
    @Term nvarchar(4000),
    @OtherSource nvarchar(4000),
    @OtherTerm nvarchar(4000),
    @Verdict nvarchar(4000) = N'Same' -- Or Different, or Exclusive when nothing can have both. NULL removes the override.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @JobId int, @Kind nvarchar(10), @TermId int, @OtherKind nvarchar(10), @OtherId int;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;
    EXEC er_internal.RequireTerm @JobId, @Source, @Term, @Kind OUTPUT, @TermId OUTPUT;
    EXEC er_internal.RequireTerm @JobId, @OtherSource, @OtherTerm, @OtherKind OUTPUT, @OtherId OUTPUT;

    IF @Kind <> @OtherKind OR @TermId = @OtherId
        EXEC er_internal.Fail 51212, N'{0} and {1} must be two classes or two relations.', @Term, @OtherTerm;

    DECLARE @Spelling nvarchar(10) =
    (
        SELECT verdict.Name FROM (VALUES (N'Same'), (N'Different'), (N'Exclusive')) AS verdict (Name) WHERE LOWER(verdict.Name) = LOWER(@Verdict)
    );
    IF @Spelling IS NULL AND @Verdict IS NOT NULL
        EXEC er_internal.Fail 51213, N'@Verdict takes Same, Different, Exclusive or NULL, not {0}.', @Verdict;

    BEGIN TRANSACTION;

    DELETE er_internal.Alignment
    WHERE JobId = @JobId AND Kind = @Kind AND Origin = N'Manual' AND TermId IN (@TermId, @OtherId) AND OtherId IN (@TermId, @OtherId);

    IF @Spelling IS NOT NULL
        INSERT er_internal.Alignment (JobId, Kind, TermId, OtherId, Origin, Verdict, Strength)
        VALUES (@JobId, @Kind, @TermId, @OtherId, N'Manual', @Spelling, 1), (@JobId, @Kind, @OtherId, @TermId, N'Manual', @Spelling, 1);

    EXEC er_internal.Invalidate @JobId, N'Profile';

    COMMIT;
END;
