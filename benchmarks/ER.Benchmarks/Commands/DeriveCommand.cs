using System.CommandLine;
using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Commands;

internal sealed class DeriveCommand : IBenchmarkCommand
{
    public Command Create()
    {
        var folder = new Argument<string>("folder") { Description = "Where to write them, one subfolder for each." };
        var sets = new Argument<string[]>("sets") { Description = "Names of derived sets; all of them by default." };
        var command = new Command("derive", "Write the harder tables that are derived from the open ones.") { folder, sets };
        command.SetAction(line => Run(line.GetRequiredValue(folder), line.GetValue(sets) ?? []));
        return command;
    }

    private static void Run(string folder, string[] names)
    {
        foreach (string name in Catalog.Expand(names.Length == 0 ? ["derived"] : names))
        {
            Console.WriteLine(Catalog.Open(name, folder).Folder);
        }
    }
}
