-- What a word in a column's name suggests. It is only a prior: the values can overrule it.
CREATE VIEW er_internal.UsageHint
AS
SELECT word.value COLLATE Latin1_General_100_BIN2 AS Word, hint.Usage COLLATE Latin1_General_100_BIN2 AS Usage, hint.Strength
FROM
(
    VALUES
        (N'Names', 2, N'name title titel titre titulo nombre naam nome bezeichnung'),
        (N'Names', 1, N'company organisation organization business firm firma vendor supplier customer payee recipient product item label'),
        (N'Prose', 3, N'description abstract summary synopsis overview note notes comment comments remark remarks details beschreibung'),
        (N'Identifies', 5, N'address addr street city town state country county region province zip postcode postal birth born dob'
            + N' gender sex brand manufacturer author authors artist size colour color model category'),
        (N'Describes', 4, N'amount total subtotal quantity qty balance paid payment spend year month quarter period fiscal status'
            + N' source batch created updated modified loaded imported timestamp betrag montant by'),
        -- Who dealt with the row. It counts only if the values repeat, since the table may be of such people.
        (N'Staff', 3, N'clerk agent rep operator owner manager assignee assigned approver reviewer handler salesperson sachbearbeiter')
) AS hint (Usage, Strength, Words)
CROSS APPLY STRING_SPLIT(hint.Words, N' ') AS word;
