CREATE PROCEDURE er_internal.ReportLargeClusters
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Large int = 25, @TimesTypical int = 10;

    IF NOT EXISTS (SELECT 1 FROM er_internal.ClusterMember WHERE JobId = @JobId GROUP BY ClusterKey HAVING COUNT(*) >= @Large)
        RETURN;

    -- The geometric mean is the typical size, because the outliers themselves hardly move it.
    WITH Sized AS
    (
        SELECT ClusterKey, COUNT(*) AS Size, EXP(AVG(LOG(COUNT(*))) OVER ()) AS Typical, COUNT(*) OVER () AS Clusters
        FROM er_internal.ClusterMember
        WHERE JobId = @JobId
        GROUP BY ClusterKey
    )
    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT TOP (5) @JobId, N'Cluster', N'LargeEntity', N'Warning',
        CONCAT(N'One entity has ', z.Size, N' records, far more than is usual here.'),
        CONCAT(N'It includes record ', r.RecordId, N' of ', s.Name, N'. Look for a default value that its records share.')
    FROM Sized AS z
    JOIN er_internal.Record AS r ON r.RecordKey = z.ClusterKey
    JOIN er_internal.Source AS s ON s.SourceId = r.SourceId
    WHERE z.Size >= @Large AND (z.Size >= @TimesTypical * z.Typical OR z.Clusters < 3)
    ORDER BY z.Size DESC, z.ClusterKey;
END;
