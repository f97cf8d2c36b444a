using System.CommandLine;
using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Commands;

internal sealed class SetsCommand : IBenchmarkCommand
{
    public Command Create()
    {
        var command = new Command("sets", "List the public sets, where each comes from, and whether the data folder has it.");
        command.SetAction(_ => Run());
        return command;
    }

    private static void Run()
    {
        var table = new MarkdownTable("Set", "Present", "Kind", "Family", "GitHub repository", "Made and labelled by");
        foreach (PublicSet set in PublicSet.All)
        {
            bool isPresent = Directory.Exists(Path.Combine(Folders.Data, set.Name));
            table.Add(set.Name, isPresent ? "yes" : "no", $"{set.Kind}", set.Family, set.Origin, set.Credit);
        }
    }
}
