-- Reads published results.
CREATE ROLE er_reader;
GO

-- Reads everything that ER holds, and decides pairs. Runs nothing that changes a job's sources or settings.
CREATE ROLE er_steward;
GO

-- Loads, configures and runs jobs. Is shown no record's values, so ER opens no table to an operator.
CREATE ROLE er_operator;
GO
