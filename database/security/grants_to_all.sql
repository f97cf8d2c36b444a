-- er.Help reads the declarations.
GRANT VIEW DEFINITION ON SCHEMA::er TO er_reader, er_steward, er_operator;
GO
GRANT EXECUTE ON er.Help TO er_reader, er_steward, er_operator;
GO

-- Names only.
GRANT SELECT ON er.Jobs TO er_reader, er_steward, er_operator;
GO
GRANT SELECT ON er.JobSources TO er_reader, er_steward, er_operator;
GO

-- The functions see only their arguments.
GRANT EXECUTE ON er.DamerauLevenshtein TO er_reader, er_steward, er_operator;
GO
GRANT EXECUTE ON er.Jaccard TO er_reader, er_steward, er_operator;
GO
GRANT EXECUTE ON er.Jaro TO er_reader, er_steward, er_operator;
GO
GRANT EXECUTE ON er.JaroWinkler TO er_reader, er_steward, er_operator;
GO
GRANT EXECUTE ON er.Levenshtein TO er_reader, er_steward, er_operator;
GO
GRANT EXECUTE ON er.MinHash TO er_reader, er_steward, er_operator;
GO
GRANT EXECUTE ON er.MinHashSimilarity TO er_reader, er_steward, er_operator;
GO
GRANT EXECUTE ON er.MongeElkan TO er_reader, er_steward, er_operator;
GO
GRANT EXECUTE ON er.NeedlemanWunsch TO er_reader, er_steward, er_operator;
GO
GRANT EXECUTE ON er.Normalize TO er_reader, er_steward, er_operator;
GO
GRANT EXECUTE ON er.Nysiis TO er_reader, er_steward, er_operator;
GO
GRANT EXECUTE ON er.SmithWaterman TO er_reader, er_steward, er_operator;
GO
GRANT EXECUTE ON er.Soundex TO er_reader, er_steward, er_operator;
GO
GRANT SELECT ON er.QGrams TO er_reader, er_steward, er_operator;
GO
GRANT SELECT ON er.Tokens TO er_reader, er_steward, er_operator;
GO
