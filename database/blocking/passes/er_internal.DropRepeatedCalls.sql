-- Keeps the last of equal calls in the caller's #er_BlockingCall, so that a script which appends each night does not grow.
CREATE PROCEDURE er_internal.DropRepeatedCalls
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE #er_BlockingCall
    WHERE CallNumber NOT IN
    (
        SELECT MAX(CallNumber)
        FROM #er_BlockingCall
        GROUP BY Method, KeyName, MaxBlockSize, WindowSize, Tight, Loose, Seed, Bands, BandRows, Jaccard, Recall
    );
END;
