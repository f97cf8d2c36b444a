GRANT SELECT ON SCHEMA::er TO er_steward;
GO
GRANT EXECUTE ON er.Decide TO er_steward;
GO
GRANT EXECUTE ON er.Explain TO er_steward;
GO
GRANT EXECUTE ON er.SampleLinks TO er_steward;
GO
GRANT EXECUTE ON er.Evaluate TO er_steward;
GO

GRANT EXECUTE ON er.SearchEntities TO er_steward;
GO

GRANT EXECUTE ON er.Learn TO er_steward, er_operator;
GO
