-- Adds those of a job file's synonyms that the database lacks. None is dropped, since other jobs use them too.
CREATE PROCEDURE er_internal.ImportSynonyms
    @Json nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Fresh TABLE
    (
        Number int NOT NULL PRIMARY KEY,
        Kind nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Term nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Means nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL
    );

    INSERT @Fresh (Number, Kind, Term, Means)
    SELECT ROW_NUMBER() OVER (ORDER BY fresh.Kind, fresh.Term, fresh.Means), fresh.Kind, fresh.Term, fresh.Means
    FROM
    (
        SELECT kind COLLATE Latin1_General_100_BIN2 AS Kind, term COLLATE Latin1_General_100_BIN2 AS Term, means COLLATE Latin1_General_100_BIN2 AS Means
        FROM OPENJSON(@Json, '$.synonyms') WITH (kind nvarchar(20), term nvarchar(100), means nvarchar(100))
        EXCEPT
        SELECT Kind, Term, Means FROM er_internal.UserSynonym
    ) AS fresh;

    DECLARE @Count int = @@ROWCOUNT, @Number int = 1, @Kind nvarchar(20), @Term nvarchar(100), @Means nvarchar(100);

    WHILE @Number <= @Count
    BEGIN
        SELECT @Kind = Kind, @Term = Term, @Means = Means FROM @Fresh WHERE Number = @Number;
        EXEC er.AddSynonym @Term, @Means, @Kind;
        SET @Number += 1;
    END;

    DECLARE @Message nvarchar(200) = CONCAT(N'Synonyms added or changed: ', @Count, N'. They hold for every job of this database.');
    IF @Count > 0
        EXEC er_internal.Say @Message;
END;
