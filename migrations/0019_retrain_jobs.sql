-- Records are now packed and scored differently, so each job's next run profiles and trains afresh. Results, entity ids, decisions
-- and settings stay. The packed records go now, since they are derived and today's functions would misread them.
UPDATE er_internal.Job SET CompletedStage = 0, NeedsFullPublish = 1;
GO

DELETE er_internal.JobRecord;
GO
