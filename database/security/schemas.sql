-- One owner for both schemas, so that EXECUTE on a public procedure covers the internal objects that it uses.
CREATE SCHEMA er AUTHORIZATION dbo;
GO

CREATE SCHEMA er_internal AUTHORIZATION dbo;
GO
