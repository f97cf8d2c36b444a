using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using ER.Kernels;
using Perfolizer.Horology;

// Short iterations in this process, so that the whole table takes about a minute. The warm-up outlasts tiered compilation.
Job job = Job.Default
    .WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(60))
    .WithWarmupCount(7)
    .WithIterationCount(9)
    .WithUnrollFactor(1)
    .WithEvaluateOverhead(false);
IConfig config = ManualConfig.CreateEmpty()
    .AddJob(job)
    .AddLogger(NullLogger.Instance)
    .AddDiagnoser(MemoryDiagnoser.Default)
    .WithOptions(ConfigOptions.DisableLogFile);

Summary summary = BenchmarkRunner.Run<Kernels>(config, args);
if (summary.Reports.IsEmpty || summary.Reports.Any(report => !report.Success))
{
    Console.Error.WriteLine("The benchmarks did not run. They need --configuration Release.");
    return 1;
}

Console.WriteLine(
    $"Median nanoseconds (and bytes allocated) for one pair, on {summary.HostEnvironmentInfo.Cpu.Value.ProcessorName}\n");
Console.WriteLine($"| Kernel | {string.Join(" | ", Kernels.Lengths.Select(length => $"{length} characters"))} |");
Console.WriteLine($"|---|{string.Concat(Kernels.Lengths.Select(_ => "---:|"))}");
foreach (var row in summary.Reports.GroupBy(report => report.BenchmarkCase.Descriptor.WorkloadMethodDisplayInfo.Trim('\'')))
{
    Console.WriteLine($"| {row.Key} | {string.Join(" | ", row.Select(Cell))} |");
}

return 0;

static string Cell(BenchmarkReport report)
{
    long? bytes = report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase);
    return $"{report.ResultStatistics!.Median:N0}{(bytes > 0 ? $" ({bytes:N0} B)" : "")}";
}
