CREATE VIEW er_internal.PublishingOptions
AS
SELECT Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description
FROM
(
    VALUES
        (N'Survivorship', N'Property', N'MostFrequent', N'MostFrequent,Longest,Newest,SourcePriority,WholeRecord', NULL, NULL, N'Publish',
            N'Which of an entity''s values becomes the golden one.'),
        (N'SurvivorshipGroup', N'Property', NULL, NULL, NULL, NULL, N'Publish',
            N'Any name. Properties that share one take their golden values from one record, as an address does unless this is None.'),
        (N'NewestBy', N'Property', NULL, NULL, NULL, NULL, N'Publish',
            N'The date or number column that tells the rule Newest how recent a record is.'),
        (N'SourcePriority', N'Source', NULL, NULL, 0e0, 1e6, N'Publish',
            N'The source''s rank for survivorship, lowest first. Sources without one follow, in the order added.'),
        (N'ReviewQueueSize', N'Job', N'1000', NULL, 0e0, 1e6, N'Publish',
            N'The most uncertain pairs that a run puts in er.ReviewQueue.')
) AS o (Name, Scope, DefaultValue, Choices, Minimum, Maximum, Stage, Description);
