using System.CommandLine;
using ER.Benchmarks;
using ER.Benchmarks.Commands;

var root = new RootCommand("Measures ER on the data in ../shared. With no command, prints the accuracy of er resolve.");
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
    return root.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (BenchmarkException exception)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}
