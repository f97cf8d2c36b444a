-- English words that say nothing of a subject. Another language's are recognised from the sentences, for spotting.
CREATE VIEW er_internal.FunctionWord
AS
SELECT w.PhraseHash AS WordHash
FROM er_internal.Phrases(
    N'a an the this that these those s and or but if than then so not no
    of in on at to from by for with as about into over after before between
    is are was were be been being am do does did has have had can could would should
    i me my we our you your he him his she her it its they them their there
    who whom whose what which when where why how', 1) AS w
WHERE w.WordCount = 1;
