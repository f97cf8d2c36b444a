-- What er.SelfTest asks of the server. A row that expects nothing only informs. None shows a server's, database's or login's name.
CREATE VIEW er_internal.SelfTestSetting
AS
SELECT
    v.Position,
    v.Needs COLLATE Latin1_General_100_BIN2 AS Needs,
    v.Area COLLATE Latin1_General_100_BIN2 AS Area,
    v.Name COLLATE Latin1_General_100_BIN2 AS Name,
    v.Expression COLLATE Latin1_General_100_BIN2 AS Expression,
    v.Expected COLLATE Latin1_General_100_BIN2 AS Expected,
    v.Otherwise COLLATE Latin1_General_100_BIN2 AS Otherwise,
    v.Advice COLLATE Latin1_General_100_BIN2 AS Advice
FROM
(
    VALUES
    (1, N'Embedded', N'Version', N'Engine',
        N'N''Embedded''',
        NULL, NULL, NULL),
    (2, N'Server', N'Version', N'Engine',
        N'REPLACE(REPLACE(@@VERSION, NCHAR(10), N'' ''), NCHAR(9), N'''')',
        NULL, NULL, NULL),
    (3, N'Assembly', N'Version', N'CLR',
        N'(SELECT REPLACE(value COLLATE Latin1_General_100_BIN2, NCHAR(0), N'''') FROM sys.dm_clr_properties WHERE name = N''version'')',
        NULL, NULL, NULL),
    (4, N'Server', N'Setting', N'Server collation',
        N'SERVERPROPERTY(''Collation'')',
        NULL, NULL, NULL),
    (5, N'Server', N'Setting', N'Database collation',
        N'(SELECT collation_name FROM sys.databases WHERE name = DB_NAME())',
        NULL, NULL, NULL),
    (6, N'Assembly', N'Setting', N'Compatibility level',
        N'(SELECT IIF(compatibility_level >= 130, N''130 or more'', CAST(compatibility_level AS nvarchar(3))) FROM sys.databases WHERE name = DB_NAME())',
        N'130 or more', N'Failed', N'Raise it with ALTER DATABASE CURRENT SET COMPATIBILITY_LEVEL.'),
    (7, N'Server', N'Setting', N'Read committed snapshot',
        N'(SELECT IIF(is_read_committed_snapshot_on = 1, N''on'', N''off'') FROM sys.databases WHERE name = DB_NAME())',
        N'on', N'Warning', N'Readers and lookups can wait for any job. Run: ALTER DATABASE CURRENT SET READ_COMMITTED_SNAPSHOT ON;'),
    (8, N'Assembly', N'Setting', N'clr enabled',
        N'(SELECT IIF(CAST(value_in_use AS int) = 1, N''on'', N''off'') FROM sys.configurations WHERE name = N''clr enabled'')',
        N'on', N'Failed', N'Run the server part: er script --part server'),
    (9, N'Assembly', N'Setting', N'lightweight pooling',
        N'(SELECT IIF(CAST(value_in_use AS int) = 1, N''on'', N''off'') FROM sys.configurations WHERE name = N''lightweight pooling'')',
        N'off', N'Failed', N'SQL Server runs no assembly while it is on.'),
    (10, N'Assembly', N'Setting', N'Assembly',
        N'(SELECT IIF(t.[hash] IS NOT NULL OR CAST(c.value_in_use AS int) = 0, N''trusted'', N''not trusted'')
        FROM sys.assemblies AS a
        JOIN sys.assembly_files AS f ON f.assembly_id = a.assembly_id AND f.file_id = 1
        JOIN sys.configurations AS c ON c.name = N''clr strict security''
        LEFT JOIN sys.trusted_assemblies AS t ON t.[hash] = HASHBYTES(''SHA2_512'', f.content)
        WHERE a.name = N''ER.Clr'' AND HAS_PERMS_BY_NAME(NULL, NULL, N''VIEW SERVER STATE'') = 1)',
        N'trusted', N'Failed', N'Each replica and restore target needs it. Run the server part: er script --part server')
) AS v (Position, Needs, Area, Name, Expression, Expected, Otherwise, Advice);
