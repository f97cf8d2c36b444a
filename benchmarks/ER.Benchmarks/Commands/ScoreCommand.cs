using System.CommandLine;
using ER.Benchmarks.Scoring;
using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Commands;

internal sealed class ScoreCommand : IBenchmarkCommand
{
    public Command Create()
    {
        var folder = new Argument<DirectoryInfo>("set-folder") { Description = "The folder with the set's files and truth." };
        var entities = new Argument<FileInfo>("entities") { Description = "The entities.csv to score." };
        var command = new Command("score", "Score a result that was made elsewhere, such as on a server.")
        {
            folder.AcceptExistingOnly(),
            entities.AcceptExistingOnly(),
        };
        command.SetAction(line => Run(line.GetRequiredValue(folder), line.GetRequiredValue(entities)));
        return command;
    }

    private static void Run(DirectoryInfo folder, FileInfo entities)
    {
        var set = new DataSet(folder.Name, folder.FullName);
        if (set.Files.Length == 0 || !File.Exists(set.InFolder("truth.csv")))
        {
            throw new BenchmarkException($"{folder} is not a set: it needs left.csv or left.nt, and truth.csv.");
        }

        var quality = Quality.OfEntities(entities.FullName, new Truth(set));
        new MarkdownTable("Set", "Precision", "Recall", "F1", "False pairs")
            .Add(set.Name, $"{quality.Precision:F4}", $"{quality.Recall:F4}", $"{quality.F1:F4}", $"{quality.FalsePairs:N0}");
    }
}
