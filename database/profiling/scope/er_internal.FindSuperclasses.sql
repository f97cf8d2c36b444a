CREATE PROCEDURE er_internal.FindSuperclasses
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT er_internal.Superclass (JobId, ClassKey, SuperclassKey)
    SELECT DISTINCT @JobId, t.ObjectKey, t.ObjectKey
    FROM er_internal.JobSource AS js
    JOIN er_internal.VocabularyStatement AS t ON t.SourceId = js.SourceId AND t.Term = N'Type'
    WHERE js.JobId = @JobId;

    WHILE @@ROWCOUNT > 0
        INSERT er_internal.Superclass (JobId, ClassKey, SuperclassKey)
        SELECT @JobId, s.ClassKey, above.ObjectKey
        FROM er_internal.Superclass AS s
        JOIN er_internal.VocabularyStatement AS above ON above.RecordKey = s.SuperclassKey AND above.Term = N'SubClassOf'
        WHERE s.JobId = @JobId
        EXCEPT
        SELECT JobId, ClassKey, SuperclassKey FROM er_internal.Superclass WHERE JobId = @JobId;
END;
