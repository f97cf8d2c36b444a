using System.CommandLine;
using ER.Benchmarks;
using ER.Benchmarks.Commands;

var root = new RootCommand("Measures ER. With no command, prints the accuracy of er resolve.");
var data = new Option<string?>("--data") { Description = "The folder that holds the public sets. Default: ER_BENCHMARK_DATA.", Recursive = true };
root.Add(data);
AccuracyCommand.Configure(root);

IEnumerable<Command> commands = typeof(IBenchmarkCommand).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmarkCommand)))
    .Select(type => ((IBenchmarkCommand)Activator.CreateInstance(type)!).Create());
foreach (Command command in commands.OrderBy(command => command.Name, StringComparer.Ordinal))
{
    root.Subcommands.Add(command);
}

try
{
    ParseResult line = root.Parse(args);
    if (line.Errors.Count == 0 && line.GetValue(data) is { } folder)
    {
        Folders.Data = folder;
    }

    return line.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (BenchmarkException exception)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}
