using System.CommandLine;
using ER.Benchmarks.Scoring;
using ER.Benchmarks.Sets;
using ER.Benchmarks.Weights;

namespace ER.Benchmarks.Commands;

/// <summary>Refits the weights that ER ships, and shows how each set fares with weights that its own family had no part in.</summary>
internal sealed class WeightsCommand : IBenchmarkCommand
{
    // The other sets of the corpus are in no fit.
    private static readonly string[] Fitted =
    [
        "abt-buy", "amazon-google", "autofj-country", "autofj-drug", "autofj-politicalparty", "cameras", "canada-vendors", "cora", "dblp-acm",
        "geo-settlements", "nodup-schools", "nyc-funding", "ofac-organisations", "pricerunner-catalogue", "tmdb-tvdb", "uk-addresses",
        "fake_1000", "febrl3", "inventors-ens", "fodors-zagats", "organisations",
        "abt-buy-sparse", "cameras-few", "cameras-title", "cora-title", "dblp-acm-sparse", "febrl3-text", "fodors-zagats-city", "fodors-zagats-name",
        "geo-settlements-few", "nyc-funding-few", "nyc-funding-name", "ofac-organisations-sparse", "organisations-city", "organisations-name",
    ];

    public Command Create()
    {
        var write = new Option<bool>("--write") { Description = "Replace the weights in database/ instead of printing them." };
        var leaveOut = new Option<bool>("--leave-out") { Description = "Also score each real set with weights fitted without its family." };
        var command = new Command("weights", "Refit the weights of likeness that ER ships.") { write, leaveOut };
        command.SetAction(line => Run(line.GetValue(write), line.GetValue(leaveOut)));
        return command;
    }

    private static void Run(bool writes, bool leavesOut)
    {
        using var scratch = new ScratchFolder();
        var fitter = new WeightFitter();
        TrainingSet[] sets = [.. Fitted.AsParallel().AsOrdered().Select(name => new TrainingSet(name, scratch))];
        string view = ShippedWeight.View(fitter.Fit(sets));
        if (writes)
        {
            File.WriteAllText(ShippedWeight.File, view);
        }
        else
        {
            Console.WriteLine(view);
        }

        if (leavesOut)
        {
            LeaveFamiliesOut(fitter, sets);
        }
    }

    private static void LeaveFamiliesOut(WeightFitter fitter, TrainingSet[] sets)
    {
        var table = new MarkdownTable("Set", "Family", "Weights", "F1 without its family", "False pairs");
        string[] real = Catalog.Expand(["real"]);
        foreach (IGrouping<string, TrainingSet> family in sets.Where(set => real.Contains(set.Name)).GroupBy(set => set.Family))
        {
            ShippedWeight[] weights = fitter.Fit([.. sets.Where(set => set.Family != family.Key)]);
            foreach (TrainingSet set in family)
            {
                Quality quality = set.Rescore(weights);
                table.Add(set.Name, set.Family, set.Model, $"{quality.F1:F4}", $"{quality.FalsePairs:N0}");
            }
        }
    }
}
