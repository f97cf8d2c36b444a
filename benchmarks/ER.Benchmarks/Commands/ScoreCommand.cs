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
        var set = DataSet.At(folder.FullName);
        var quality = Quality.OfEntities(entities.FullName, new Truth(set));
        new MarkdownTable("Set", "Precision", "Recall", "F1", "False pairs")
            .Add(set.Name, $"{quality.Precision:F4}", $"{quality.Recall:F4}", $"{quality.F1:F4}", $"{quality.FalsePairs:N0}");
    }
}
