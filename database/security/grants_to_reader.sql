GRANT SELECT ON er.Entities TO er_reader;
GO
GRANT SELECT ON er.EntityRecords TO er_reader;
GO
GRANT SELECT ON er.Links TO er_reader;
GO
GRANT SELECT ON er.GoldenValues TO er_reader;
GO
GRANT SELECT ON er.EntityHistory TO er_reader;
GO
GRANT SELECT ON er.SameAs TO er_reader;
GO
GRANT SELECT ON er.MergedTriples TO er_reader;
GO

-- These also need the caller's own right to create the view.
GRANT EXECUTE ON er.CreateRecordView TO er_reader, er_steward;
GO
GRANT EXECUTE ON er.CreateGoldenView TO er_reader, er_steward;
GO

GRANT EXECUTE ON er.FindMatches TO er_reader, er_steward;
GO
GRANT EXECUTE ON er.LinkMentions TO er_reader, er_steward;
GO

-- It reads the table in dynamic SQL, which has the caller's own rights and needs one function.
GRANT EXECUTE ON er.FindTableMatches TO er_reader, er_steward;
GO
GRANT EXECUTE ON er_internal.FloatAsText TO er_reader, er_steward;
GO
