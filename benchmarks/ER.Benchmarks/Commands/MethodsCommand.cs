using System.CommandLine;
using System.Globalization;
using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Commands;

/// <summary>Runs every blocking method and every strategy with its defaults, as a user would, and prints what er.Evaluate says.</summary>
internal sealed class MethodsCommand : IBenchmarkCommand
{
    private static readonly string[] Blockers =
        ["RareTokens", "Standard", "SortedNeighborhood", "Canopy", "MinHash", "Bigram", "Learned", "Learned,MinHash"];

    private static readonly string[] Chains =
    [
        "Score",
        "Score,MaxConfidence",
        "Score,Threshold",
        "Score,Threshold,OneToOne",
        "Score,BestOneToOne",
        "Score,Belief",
        "Consistency",
        "Consistency,MaxConfidence",
        "Consistency,Threshold",
        "Consistency,OneToOne",
        "Consistency,BestOneToOne",
        "Consistency,Belief",
        "Consistency,Belief by Dempster",
        "Consistency,Belief by Yager",
    ];

    public Command Create()
    {
        var sets = new Argument<string[]>("sets")
        {
            Description = "Sets of tables in the benchmark data.",
            DefaultValueFactory = _ => ["dblp-acm", "febrl4"],
        };
        var command = new Command("methods", "Compare the blocking methods, and the matching strategies.") { sets };
        command.SetAction(line =>
        {
            foreach (string name in line.GetRequiredValue(sets))
            {
                Compare(Catalog.Open(name));
            }
        });
        return command;
    }

    private static void Compare(DataSet set)
    {
        if (set.Files.Length == 0)
        {
            throw new BenchmarkException($"There is no set at {set.Folder}.");
        }

        using var scratch = new ScratchFolder();
        var job = new Job(scratch.Combine("methods.db"), set);
        CompareBlockers(set, job);
        CompareStrategies(set, job);
    }

    private static void CompareBlockers(DataSet set, Job job)
    {
        Console.WriteLine();
        var table = new MarkdownTable(set.Name, "Pairs", "RR", "PC", "PQ", "F(PC, RR)", "F(PC, PQ)", "Final F1", "Seconds");
        foreach (string method in Blockers)
        {
            Dictionary<string, double?> figures = job.Evaluate($"EXEC er.Block N'job', N'{method}'; EXEC er.Cluster N'job';");
            table.Add(
                method.Replace(",", " + ", StringComparison.Ordinal),
                $"{figures["Blocking.CandidatePairs"]:N0}",
                $"{figures["Blocking.ReductionRatio"]:F4}",
                $"{figures["Blocking.PairsCompleteness"]:F3}",
                $"{figures["Blocking.PairsQuality"]:F3}",
                $"{figures["Blocking.FMeasureOfPCAndRR"]:F3}",
                $"{figures["Blocking.FMeasureOfPCAndPQ"]:F3}",
                $"{figures["Links.F1"]:F3}",
                $"{figures["Blocking.Milliseconds"] / 1000:F1}");
        }
    }

    private static void CompareStrategies(DataSet set, Job job)
    {
        Console.WriteLine();
        var table = new MarkdownTable(set.Name, "Precision", "Recall", "F1", "1-1", "1-n", "n-1", "n-n", "Final F1");
        job.Run("EXEC er.Block N'job';");
        foreach (string chain in Chains)
        {
            string steps = string.Concat(chain.Split(',').Select(Call));
            Dictionary<string, double?> figures = job.Evaluate($"EXEC er.ApplyStrategy N'job', @Reset = 1; {steps}");
            table.Add(
                chain.Replace(",", ", ", StringComparison.Ordinal),
                $"{figures["Mappings.Precision"]:F3}",
                $"{figures["Mappings.Recall"]:F3}",
                $"{figures["Mappings.F1"]:F3}",
                $"{figures["Mappings.OneToOne"]:N0}",
                $"{figures["Mappings.OneToMany"]:N0}",
                $"{figures["Mappings.ManyToOne"]:N0}",
                $"{figures["Mappings.ManyToMany"]:N0}",
                $"{figures["Links.F1"]:F3}");
        }
    }

    private static string Call(string step) => step.Split(" by ") switch
    {
        ["Score"] => "EXEC er.Score N'job';",
        [var strategy, var rule] => $"EXEC er.ApplyStrategy N'job', N'{strategy}', @BeliefRule = N'{rule}';",
        _ => $"EXEC er.ApplyStrategy N'job', N'{step}';",
    };

    /// <summary>A set loaded into a database file, with its truth in dbo.Truth.</summary>
    private sealed class Job
    {
        private readonly string database;

        public Job(string database, DataSet set)
        {
            this.database = database;
            ChildProcess.Er("load", set.InFolder("truth.csv"), "--table", "dbo.Truth", "--db", database);
            Run("EXEC er.CreateJob N'job';");
            foreach ((string file, string source) in set.Files.Zip(DataSet.SourceNames))
            {
                ChildProcess.Er("load", file, "--source", source, "--db", database);
                Run($"EXEC er.AddSource N'job', N'{source}';");
            }
        }

        public string Run(string batch) => ChildProcess.Er("sql", batch, "--csv", "--db", database).Output;

        /// <summary>Runs the steps, then gives each figure as Stage.Metric. No value here holds a comma.</summary>
        public Dictionary<string, double?> Evaluate(string steps) => Run($"""
            {steps}
            EXEC er.Evaluate N'job', N'dbo.Truth';

            SELECT N'Blocking' AS Stage, N'Milliseconds' AS Metric, SUM(DATEDIFF(millisecond, StartedAt, EndedAt)) AS Value
            FROM er.RunSteps
            WHERE Step <> N'Profile' AND RunId = (SELECT MAX(RunId) FROM er.Runs WHERE Command = N'Block');
            """)
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(','))
            .Where(row => row[0] != "Stage")
            .ToDictionary(row => $"{row[0]}.{row[1]}", row => Number(row[2]));

        private static double? Number(string text) => text.Length == 0 ? null : double.Parse(text, CultureInfo.InvariantCulture);
    }
}
