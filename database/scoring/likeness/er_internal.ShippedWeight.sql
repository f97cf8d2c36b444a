-- Written by "scripts/benchmark weights --write".
CREATE VIEW er_internal.ShippedWeight
AS
SELECT Model COLLATE Latin1_General_100_BIN2 AS Model, Feature COLLATE Latin1_General_100_BIN2 AS Feature, Thousandths
FROM
(
    VALUES
        (N'Links', N'Constant', -4000), (N'Links', N'Words', 700), (N'Links', N'Letters', 2900), (N'Links', N'Contained', 600),
        (N'Links', N'SharedRarity', 2100), (N'Links', N'FirstWord', 800), (N'Links', N'OtherColumns', 2200), (N'Links', N'LeastMargin', 800),
        (N'Links', N'MostMargin', 1700), (N'Links', N'Ahead', 1400), (N'Links', N'Agreement', 900), (N'Links', N'RunnersUp', -1100),
        (N'Groups', N'Constant', -4000), (N'Groups', N'Likeness', 5000), (N'Groups', N'Agreement', 3000),
        (N'Names', N'Constant', -7000), (N'Names', N'Likeness', 10000),
        (N'Records', N'Constant', 0)
) AS w (Model, Feature, Thousandths);
