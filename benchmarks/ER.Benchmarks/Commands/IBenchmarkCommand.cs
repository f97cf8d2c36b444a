using System.CommandLine;

namespace ER.Benchmarks.Commands;

/// <summary>A subcommand. Every class that implements this is found at start-up, so adding one is adding a file.</summary>
internal interface IBenchmarkCommand
{
    Command Create();
}
