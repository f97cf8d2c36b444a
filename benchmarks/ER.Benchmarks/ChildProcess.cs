using System.ComponentModel;
using System.Diagnostics;

namespace ER.Benchmarks;

/// <summary>What a command wrote, and what it cost.</summary>
internal sealed record Measurement(string Output, string Errors, double WallSeconds, double CpuSeconds, double PeakMegabytes)
{
    public bool Warned(string findingId) => Errors.Contains($"Warning {findingId}:", StringComparison.Ordinal);
}

internal static class ChildProcess
{
    // A process's counters go when it exits, so they are read as it runs, and miss at most this much of its end.
    private static readonly TimeSpan SampleInterval = TimeSpan.FromMilliseconds(20);

    /// <summary>Runs the er command that scripts/benchmark has built.</summary>
    public static Measurement Er(params IEnumerable<string> arguments)
    {
        string assembly = Path.Combine(Folders.Repository, "tools", "ER.Cli", "bin", "Release", "net10.0", "ER.Cli.dll");
        return File.Exists(assembly)
            ? Run("dotnet", [assembly, .. arguments])
            : throw new BenchmarkException($"{assembly} is not built. Run scripts/benchmark, which builds it.");
    }

    private static Measurement Run(string program, params IEnumerable<string> arguments)
    {
        var clock = Stopwatch.StartNew();
        using Process process = Start(program, arguments);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        (double CpuSeconds, long PeakBytes) usage = default;
        do
        {
            usage = Sample(process, usage);
        }
        while (!process.WaitForExit(SampleInterval));

        double wallSeconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new Measurement(output.Result, errors.Result, wallSeconds, usage.CpuSeconds, usage.PeakBytes / (1024.0 * 1024))
            : throw new BenchmarkException(
                $"{program} {string.Join(' ', arguments)} exited with {process.ExitCode}:\n{errors.Result}");
    }

    private static Process Start(string program, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };

        // A benchmark must never create its jobs on the server that the user works with.
        start.Environment.Remove("ER_SERVER");
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception exception)
        {
            throw new BenchmarkException($"{program} could not be started: {exception.Message}");
        }
    }

    private static (double CpuSeconds, long PeakBytes) Sample(Process process, (double CpuSeconds, long PeakBytes) last)
    {
        try
        {
            process.Refresh();
            return (process.TotalProcessorTime.TotalSeconds, Math.Max(last.PeakBytes, process.PeakWorkingSet64));
        }
        catch (Exception exception) when (exception is InvalidOperationException or Win32Exception)
        {
            return last;
        }
    }
}
