using ER.Clr.Matching.Modelling;

namespace ER.Clr.Tests;

/// <summary>The packed model against the arithmetic that it stands for.</summary>
public class ModelTests
{
    // Matches and one class of lookalikes, over two slots. Remark 10 is telling in the first, and the second counts double.
    private static readonly string Model = PackedModel.Pack(Entries(
        (1, 0, 1, 0.01), (1, 1, 1, 0.1), (1, 1, 6, 0.9), (1, 2, 1, 0.2), (1, 2, 6, 0.5), (1, 2, 15, 3),
        (2, 0, 0, 0.02), (2, 1, 1, 0.8), (2, 1, 6, 0.2), (2, 2, 1, 0.5), (2, 2, 6, 0.1), (2, 2, 15, 4),
        (0, 1, 0, 1), (0, 2, 0, 2), (0, 1, 10, 1)));

    [Theory]
    [InlineData("GKAA", 0.01 * (0.1 + (0.9 * 1024)), 0.02 * (0.8 + (0.2 * 1024)))]
    [InlineData("BAPA", 0.01 * 0.1 * 3.2 * 3.2, 0.02 * 0.8 * 4.5 * 4.5)]
    [InlineData("GCGEBK", 0.01 * 3.7 * 8.2 * 8.2, 0.02 * 1.6 * 2.1 * 2.1)]
    public void The_odds_are_those_of_the_matches_against_lookalikes_and_unrelated_pairs(string pattern, double matches, double lookalikes) =>
        Assert.Equal(1, new PackedModel(Model).Odds(pattern) / (matches / (1 + lookalikes)), tolerance: 0.02);

    [Fact]
    public void No_agreement_outvotes_a_telling_difference() => Assert.InRange(new PackedModel(Model).Odds("FiGiAK"), 0, 1e-3);

    [Fact]
    public void Records_with_nothing_in_common_to_compare_have_no_chance() => Assert.Equal(0, new PackedModel(Model).Odds("AAAA"));

    [Fact]
    public void A_round_counts_the_pairs_that_rivals_settled_and_adds_the_priors()
    {
        string model = PackedModel.Pack(Entries((1, 0, 1, 1), (1, 1, 1, 0.5), (1, 1, 6, 0.5), (0, 1, 0, 1)));
        string priors = Entries((1, 0, 0, 2), (1, 1, 1, 4), (1, 1, 6, 8), (0, 1, 1, 1), (0, 1, 6, 1));

        // Thirty of the equal pairs are matches, and eight of the different ones.
        List<ModelEntry> next = new PackedModel(ModelRound.Refit(model, priors, "Gi 50 50 30000000;BA 90 90 8000000;", 1000, 0.5)).Unpack();

        double Value(int slot, int level) => next.Single(entry => entry.Slot == slot && entry.Level == level).Value;
        Assert.Equal((38 + 2) / 1000.0 / 0.5, Value(0, 0), tolerance: 1e-4);
        Assert.Equal((30 + 8) / 50.0, Value(1, 6), tolerance: 0.005);
        Assert.Equal((8 + 4) / 50.0, Value(1, 1), tolerance: 0.005);
    }

    private static string Entries(params (int Class, int Slot, int Level, double Value)[] entries) =>
        string.Concat(entries.Select(entry => FormattableString.Invariant($"{entry.Class} {entry.Slot} {entry.Level} {(int)Math.Round(1e4 * Math.Log(entry.Value))};")));
}
