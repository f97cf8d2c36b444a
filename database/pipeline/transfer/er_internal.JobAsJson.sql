-- A job as the text of a job file. The same settings always give the same text.
CREATE PROCEDURE er_internal.JobAsJson
    @JobId int,
    @IncludeDecisions bit,
    @Json nvarchar(max) OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_JobCell
    (
        Section nvarchar(30) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Item int NOT NULL,
        Field nvarchar(30) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Value nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL,
        PRIMARY KEY (Section, Item, Field)
    );

    EXEC er_internal.ListJobSettings @JobId;
    EXEC er_internal.ListJobMethods @JobId;
    EXEC er_internal.ListJobKnowledge @JobId;

    IF @IncludeDecisions = 1
    BEGIN
        EXEC er_internal.ListJobPairs @JobId;
        EXEC er_internal.ListRecordMarks;
    END;

    DELETE #er_JobCell WHERE Value IS NULL;

    EXEC er_internal.WriteJobCells @Json OUTPUT;
END;
