CREATE TABLE er_internal.BestRecord
(
    JobId int NOT NULL,
    EntityId bigint NOT NULL,
    RecordKey int NOT NULL,
    Records int NOT NULL,
    CONSTRAINT PK_BestRecord PRIMARY KEY CLUSTERED (JobId, EntityId)
);
GO

-- Until the next publish, the best record is the one that gave the most golden values.
INSERT er_internal.BestRecord (JobId, EntityId, RecordKey, Records)
SELECT ranked.JobId, ranked.EntityId, ranked.RecordKey, ranked.Records
FROM
(
    SELECT
        m.JobId, m.EntityId, m.RecordKey,
        COUNT(*) OVER (PARTITION BY m.JobId, m.EntityId) AS Records,
        ROW_NUMBER() OVER (PARTITION BY m.JobId, m.EntityId ORDER BY COALESCE(g.Given, 0) DESC, m.RecordKey) AS Place
    FROM er_internal.EntityMember AS m
    LEFT JOIN (SELECT JobId, RecordKey, COUNT(*) AS Given FROM er_internal.GoldenValue GROUP BY JobId, RecordKey) AS g
        ON g.JobId = m.JobId AND g.RecordKey = m.RecordKey
) AS ranked
WHERE ranked.Place = 1 AND ranked.Records > 1;

UPDATE er_internal.Job SET NeedsFullPublish = 1;
GO

CREATE TABLE er_internal.ColumnHabit
(
    JobId int NOT NULL,
    AttributeId int NOT NULL,
    Kind tinyint NOT NULL,
    Hash bigint NOT NULL,
    Records int NOT NULL,
    CONSTRAINT PK_ColumnHabit PRIMARY KEY CLUSTERED (JobId, AttributeId, Kind, Hash)
);
GO

ALTER TABLE er_internal.DecidedRecord ADD SeenVersion int NULL, SuspendedAt datetime2(3) NULL;
GO

CREATE TABLE er_internal.DecidedValue
(
    JobId int NOT NULL,
    DecidedKey int NOT NULL,
    Property nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
    Hash bigint NULL,
    Sketch varbinary(256) NULL,
    Text nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT PK_DecidedValue PRIMARY KEY CLUSTERED (JobId, DecidedKey, Property)
);
GO

-- Noted now, because the next load may give these ids to other records.
INSERT er_internal.DecidedValue (JobId, DecidedKey, Property, Text)
SELECT d.JobId, d.DecidedKey, p.Name, LEFT(v.Text, 4000)
FROM er_internal.DecidedRecord AS d
JOIN er_internal.Source AS s ON s.SourceId = d.SourceId AND s.Kind = N'Table'
JOIN er_internal.Record AS r ON r.SourceId = d.SourceId AND r.RecordId = d.RecordId
JOIN er_internal.Predicate AS p ON p.SourceId = d.SourceId AND LEN(p.Name) <= 128
LEFT JOIN er_internal.Triple AS t ON t.SourceId = r.SourceId AND t.RecordKey = r.RecordKey AND t.PredicateId = p.PredicateId AND t.TagId >= 0
LEFT JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId;

UPDATE d
SET SeenVersion = s.Version
FROM er_internal.DecidedRecord AS d
JOIN er_internal.Source AS s ON s.SourceId = d.SourceId;
GO
