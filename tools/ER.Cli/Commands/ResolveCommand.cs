using System.CommandLine;
using ER.Cli.Evaluation;
using ER.Cli.Input;
using ER.Cli.Jobs;
using ER.Cli.LocalCompute;
using ER.Cli.Output;
using ER.Cli.Report;
using ER.Data;
using ER.Embedded;

namespace ER.Cli.Commands;

/// <summary>er resolve: loads the input, runs er.Resolve and writes the results.</summary>
internal sealed class ResolveCommand : Command
{
    private const string ColumnsUsed = """
        IF HAS_PERMS_BY_NAME(N'er.Findings', N'OBJECT', N'SELECT') = 1
            SELECT Finding FROM er.Findings WHERE Job = @Job AND FindingId = N'ColumnsUsed';
        """;

    private readonly Option<string> output = new("--out", "-o")
    {
        Description = "Folder for the results. Default: out, or no files when --db or --server keeps the results.",
        HelpName = "DIR",
    };

    private readonly Option<bool> retrain = new("--retrain") { Description = "Learn the model again instead of reusing the job's." };
    private readonly Option<bool> showTimings = new("--timings") { Description = "Show the time taken by each step and statement." };

    private readonly Terminal terminal;
    private readonly JobOptions jobs;
    private readonly InputOptions input;
    private readonly TruthOptions truths;
    private readonly DatabaseOptions databases;
    private readonly ComputeOptions compute;

    public ResolveCommand(Terminal terminal)
        : base("resolve", "Find the records that are the same thing. One input is deduplicated; two or more are linked.")
    {
        this.terminal = terminal;
        Add(output);
        jobs = new JobOptions(this);
        input = new InputOptions(this, terminal);
        truths = new TruthOptions(this, terminal);
        databases = new DatabaseOptions(this, terminal);
        compute = new ComputeOptions(this);
        Add(retrain);
        Add(showTimings);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var timings = new Timings();
        string? localSchema = compute.LocalSchema(parsed);
        bool isTemporary = localSchema is null && databases.IsTemporary(parsed);
        JobRequest request = jobs.Read(parsed, isTemporary);
        ReadSettings settings = input.Read(parsed) with { OtherIdColumn = request.OtherIdColumn };
        bool isSmall = request.Files.Count > 0 && request.Files.All(IsSmall);
        using IDisposable? hugePages = isSmall ? null : HugePages.Request();
        using OutputFolder? folder = ChooseFolder(parsed, request, isTemporary);

        EmbeddedOptions Adjust(EmbeddedOptions options) => DatabaseOptions.ForLargeData(options) with
        {
            OnStatement = parsed.GetValue(showTimings) ? timings.Record : null,
            Threads = isTemporary && isSmall ? Math.Min(2, Environment.ProcessorCount) : null,
        };
        using RemoteServer? remote = localSchema is null ? null : new RemoteServer(databases.OpenServer(parsed), localSchema, terminal);
        using IDatabase database = remote is null ? databases.Open(parsed, Adjust) : databases.OpenEmbedded(parsed, Adjust);
        timings.EndPhase("Open the database");
        using var progress = new RunProgress(terminal, database, "Load");
        using var warnings = new Warnings(database, terminal);
        using var inputs = new OpenInputs();
        using Truth? truth = truths.Stage(parsed, database);
        Job job = remote?.Prepare(request, database, settings) ?? request.Prepare(database, settings, terminal, inputs);
        timings.EndPhase("Read and load");
        progress.Begin("Profile");
        job.Resolve(parsed.GetValue(retrain), request.Reload);
        timings.EndPhase("Resolve");

        Metrics metrics = truths.Evaluate(parsed, truth, job);
        var summary = JobSummary.Read(job);
        IReadOnlyList<string> codes = warnings.PrintUnheard(job);
        remote?.Publish(job);
        timings.EndPhase("Summarize");
        if (folder is not null)
        {
            terminal.Error.WriteLine($"Writing {folder.Path}");
            progress.Begin("Write");
            using var report = new ReportDraft(job, mayOverlap: !databases.CapsMemory(parsed), terminal.Cancellation);
            new RecordFiles(job, inputs, terminal).WriteWhile(folder, () => new ResultFiles(database, job.Name, terminal.Cancellation).WriteTo(folder));
            timings.EndPhase("Write the results");
            folder.Write(ReportPage.FileName, writer => report.Write(writer, summary, metrics));
            folder.Commit();
            timings.EndPhase("Write the report");
        }

        progress.Pause();
        if (parsed.GetValue(showTimings))
        {
            timings.Print(job, terminal.Error);
        }

        PrintSummary(job, summary, metrics, folder, localSchema ?? "er", timings.Elapsed);
        if (codes.Count > 0)
        {
            terminal.Out.WriteLine($"Warnings        {string.Join(", ", codes)} (see above, or er.Findings)");
        }
    }

    /// <summary>For so few rows, handing work between many threads costs more than it saves. A pipe has the length 0.</summary>
    internal static bool IsSmall(string path) =>
        File.Exists(path) && (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path)) is FileInfo { Exists: true, Length: > 0 and < 200_000 };

    private OutputFolder? ChooseFolder(ParseResult parsed, JobRequest request, bool isTemporary)
    {
        if ((parsed.GetValue(output) ?? (isTemporary ? "out" : null)) is not { } path)
        {
            return null;
        }

        var folder = new OutputFolder(path);
        folder.CheckWritable();
        string[] results = [ResultFiles.Entities, ResultFiles.Links, ResultFiles.Golden];
        string? overwritten = request.Files.FirstOrDefault(
            file => results.Any(name => Path.GetFullPath(Path.Combine(path, name)) == Path.GetFullPath(file)));
        return overwritten is null ? folder : throw InputException.In(overwritten, "the results would overwrite it. Choose another --out.");
    }

    private void PrintSummary(Job job, JobSummary summary, Metrics metrics, OutputFolder? folder, string schema, TimeSpan elapsed)
    {
        TextWriter text = terminal.Out;
        text.WriteLine($"Job             {job.Name}");
        text.WriteLine($"Records         {summary.Records:N0}");
        text.WriteLine($"Entities        {summary.Entities:N0} ({summary.MatchedEntities:N0} with more than one record)");
        text.WriteLine($"Largest entity  {Words.Count(summary.Largest, "record")}");
        if (metrics["Entities", "PairwiseF1"] is { } f1)
        {
            (double? precision, double? recall) = (metrics["Entities", "PairwisePrecision"], metrics["Entities", "PairwiseRecall"]);
            text.WriteLine($"Quality         F1 {f1:F4}, precision {precision ?? 0:F4}, recall {recall:F4} (pairs within entities)");
        }

        text.WriteLine($"Time            {elapsed.TotalSeconds:F1} s");
        text.WriteLine(folder is null
            ? $"Results         {schema}.Entities, {schema}.Links and {schema}.GoldenValues (--out DIR also writes files)"
            : $"Results         {folder.Path}: {string.Join(", ", folder.Names)}");
        foreach (object?[] columns in job.Query(ColumnsUsed).Rows)
        {
            text.WriteLine($"Columns         {columns[0]}");
            text.WriteLine("                To change that: --set COLUMN.Usage=Names, COLUMN.Usage=Describes or COLUMN.Role=Match");
        }
    }
}
