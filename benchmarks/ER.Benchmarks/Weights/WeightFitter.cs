using System.Globalization;
using System.Text;
using ER.Clr.Functions;
using ER.Data;
using ER.Deployment;
using ER.Embedded;

namespace ER.Benchmarks.Weights;

/// <summary>
/// Fits the shipped weights with the product's own regression. Each family of sets counts equally. Each set has an intercept of its own,
/// held towards the common one, so that the weights learn what tells pairs apart within a table and not what tells tables apart.
/// </summary>
internal sealed class WeightFitter
{
    private const double SetSpread = 2;
    private const double ConstantSpread = 10;
    private const double UsualLikeness = 0.75;

    // Pairs is how many pairs' worth the data counts for against the prior. Richness is set, since few sets inform it. Lean is added to
    // the constant: rivals count against a link twice, in its margin and in the contest, and in one table a wrong link merges two groups.
    private static readonly (string Model, double Pairs, double Richness, double Lean, string Features)[] Models =
    [
        ("Links", 2000, 0.7, 1.4, "Words Letters Contained SharedRarity BothLack EitherLacks SwappedWord SharedCode CodesDiffer FirstWord SameModel "
            + "OtherColumns BestOther WorstOther Agreement LeastMargin MostMargin Ahead RunnersUp"),
        ("Groups", 500, 1, -0.3, "Letters Contained EitherLacks SwappedWord SharedCode CodesDiffer FirstWord SameName SameModel "
            + "OtherColumns BestOther WorstOther Agreement MostMargin"),
        ("Names", 300, 0.7, -0.7, "Words Letters Contained SharedRarity SwappedWord SharedCode CodesDiffer FirstWord SameName SameModel Agreement MostMargin"),
        ("Records", 50, 0, 0, "Words Letters SwappedWord"),
    ];

    private readonly Dictionary<string, int> places;

    public WeightFitter()
    {
        using EmbeddedDatabase database = EmbeddedProduct.Open(new EmbeddedOptions { DefersParsing = true });
        places = database.Query("SELECT Name, Place FROM er_internal.Feature;").Rows.ToDictionary(row => (string)row[0]!, row => (int)row[1]!);
    }

    public ShippedWeight[] Fit(IReadOnlyList<TrainingSet> sets) =>
    [
        .. Models.SelectMany(model => Fit([.. sets.Where(set => set.Model == model.Model)], model.Pairs, model.Richness, model.Features.Split(' '))
            .Select(weight => new ShippedWeight(
                model.Model, weight.Feature, 10 * (int)Math.Round(100 * (weight.Value + (weight.Feature == "Constant" ? model.Lean : 0)))))
            .Where(row => row.Thousandths != 0 || row.Feature == "Constant")),
    ];

    private IEnumerable<(string Feature, double Value)> Fit(TrainingSet[] sets, double pairs, double richness, string[] features)
    {
        var examples = new StringBuilder();
        int families = sets.DistinctBy(set => set.Family).Count();
        foreach ((int index, TrainingSet set) in sets.Index())
        {
            double share = pairs / families / sets.Count(other => other.Family == set.Family);
            string intercept = Vector([(index + 1, 1.0)], sets.Length);
            foreach (LabelledVector example in set.Examples)
            {
                double offset = (set.Model == "Records" ? example.ModelLogOdds : 0) + (richness * ScoringFunctions.VectorValue(example.Vector, places["Richness"]));
                examples.Append(LearningFunctions.PackExample(0, example.IsSame, share * example.Weight, offset, example.Vector[..places.Count] + intercept));
            }
        }

        string spreads = Vector(
            [
                .. features.Select(feature => (places[feature], 1.0)),
                (places["Constant"], ConstantSpread),
                .. sets.Select((_, index) => (places.Count + index + 1, SetSpread)),
            ],
            places.Count + sets.Length);
        string weights = LearningFunctions.FitWeights(examples.ToString(), spreads);
        double Weight(string feature) => ScoringFunctions.VectorValue(weights, places[feature]);

        // The model of agreement is fitted to each table, so likeness must not shift it: it adds nothing to a pair of the usual likeness.
        double constant = sets[0].Model == "Records" ? -UsualLikeness * (Weight("Words") + Weight("Letters")) : Weight("Constant");
        return [("Constant", constant), .. features.Select(feature => (feature, Weight(feature))), ("Richness", richness)];
    }

    private static string Vector(IEnumerable<(int Place, double Value)> values, int length) =>
        ScoringFunctions.PackVector(
            string.Join(',', values.Select(entry => string.Create(CultureInfo.InvariantCulture, $"{entry.Place}={1000 * entry.Value:F0}"))), length);
}
