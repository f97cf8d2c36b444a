-- Loading reads the table in dynamic SQL, which has the caller's own rights. It needs one function.
GRANT EXECUTE ON er.Resolve TO er_operator;
GO
GRANT EXECUTE ON er.LoadTable TO er_operator;
GO
GRANT EXECUTE ON er.LoadTriples TO er_operator;
GO
GRANT EXECUTE ON er.LoadMentions TO er_operator;
GO
GRANT EXECUTE ON er_internal.FloatAsText TO er_operator;
GO

GRANT EXECUTE ON er.CreateJob TO er_operator;
GO
GRANT EXECUTE ON er.AddSource TO er_operator;
GO
GRANT EXECUTE ON er.RemoveSource TO er_operator;
GO
GRANT EXECUTE ON er.SetOption TO er_operator;
GO
GRANT EXECUTE ON er.AddBlockingKey TO er_operator;
GO
GRANT EXECUTE ON er.AddMatchingKey TO er_operator;
GO
GRANT EXECUTE ON er.DropKey TO er_operator;
GO
GRANT EXECUTE ON er.Purge TO er_operator;
GO
GRANT EXECUTE ON er.DropJob TO er_operator;
GO
GRANT EXECUTE ON er.DropSource TO er_operator;
GO

GRANT EXECUTE ON er.Profile TO er_operator;
GO
GRANT EXECUTE ON er.Block TO er_operator;
GO
GRANT EXECUTE ON er.Train TO er_operator;
GO
GRANT EXECUTE ON er.Score TO er_operator;
GO
GRANT EXECUTE ON er.InferCollectively TO er_operator;
GO
GRANT EXECUTE ON er.SetRule TO er_operator;
GO
GRANT EXECUTE ON er.Align TO er_operator;
GO
GRANT EXECUTE ON er.ApplyStrategy TO er_operator;
GO
GRANT EXECUTE ON er.Cluster TO er_operator;
GO
GRANT EXECUTE ON er.Publish TO er_operator;
GO

-- Blocking methods and strategies are found in the catalogue.
GRANT VIEW DEFINITION ON SCHEMA::er_internal TO er_operator;
GO

-- Not er.Findings, which quotes values.
GRANT SELECT ON er.Sources TO er_operator;
GO
GRANT SELECT ON er.SourceTables TO er_operator;
GO
GRANT SELECT ON er.Options TO er_operator;
GO
GRANT SELECT ON er.Keys TO er_operator;
GO
GRANT SELECT ON er.Rules TO er_operator;
GO
GRANT SELECT ON er.Alignments TO er_operator;
GO
GRANT SELECT ON er.InferenceRounds TO er_operator;
GO
GRANT SELECT ON er.Runs TO er_operator;
GO
GRANT SELECT ON er.RunSteps TO er_operator;
GO

-- er.SelfTest loads its built-in records as any table is loaded, with the caller's rights.
GRANT EXECUTE ON er.SelfTest TO er_operator;
GO
GRANT SELECT ON er_internal.SelfTestPerson TO er_operator;
GO
GRANT SELECT ON er_internal.SelfTestLeftGraph TO er_operator;
GO
GRANT SELECT ON er_internal.SelfTestRightGraph TO er_operator;
GO

GRANT EXECUTE ON er.ExportJob TO er_operator, er_steward;
GO
GRANT EXECUTE ON er.ImportJob TO er_operator;
GO

GRANT EXECUTE ON er.AddSynonym TO er_operator;
GO
GRANT EXECUTE ON er.DropSynonym TO er_operator;
GO
GRANT SELECT ON er.Synonyms TO er_operator, er_reader;
GO

GRANT SELECT ON er.LearningRounds TO er_operator;
GO
