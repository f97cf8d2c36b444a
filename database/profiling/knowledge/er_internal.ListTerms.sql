-- Fills the caller's #er_Term. A name that a user's nickname stands for is a given name too.
CREATE PROCEDURE er_internal.ListTerms
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_Term (Kind, Word, Term, Means)
    SELECT t.Kind, LEFT(t.Term, CHARINDEX(N' ', t.Term + N' ') - 1), t.Term, t.Means
    FROM
    (
        SELECT Kind, Term, Means FROM er.Synonyms
        UNION
        SELECT Kind, Means, Means FROM er_internal.UserSynonym WHERE Kind = N'GivenName'
    ) AS t;
END;
