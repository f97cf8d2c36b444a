-- The sources that may yet be found to follow another: no option speaks of them, and some other source can be their reference.
CREATE VIEW er_internal.OpenShape
AS
SELECT js.JobId, js.SourceId
FROM er_internal.JobSource AS js
WHERE COALESCE(js.HasDuplicates, 0) = 0
    AND NOT EXISTS
    (
        SELECT 1
        FROM er_internal.JobOption AS o
        WHERE o.JobId = js.JobId AND o.SourceId IN (0, js.SourceId)
            AND ((o.Name = N'Duplicates' AND o.Value = N'No') OR (o.Name = N'Reference' AND o.Value = N'Yes'))
    )
    AND EXISTS
    (
        SELECT 1
        FROM er_internal.JobSource AS other
        WHERE other.JobId = js.JobId AND other.SourceId <> js.SourceId AND COALESCE(other.HasDuplicates, 0) = 0
            AND NOT EXISTS
            (
                SELECT 1
                FROM er_internal.JobOption AS o
                WHERE o.JobId = other.JobId AND o.SourceId IN (0, other.SourceId) AND o.Name = N'Reference' AND o.Value = N'No'
            )
    );
