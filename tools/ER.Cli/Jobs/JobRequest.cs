using ER.Cli.Input;
using ER.Data;

namespace ER.Cli.Jobs;

/// <summary>What the user asked to resolve: files, tables, or neither to run a job again.</summary>
/// <param name="SourceNames">One for each file.</param>
internal sealed record JobRequest(
    string Name,
    IReadOnlyList<string> Files,
    IReadOnlyList<string> SourceNames,
    IReadOnlyList<string> Tables,
    IReadOnlyList<OptionSetting> Options)
{
    public string? OtherIdColumn { get; init; }

    /// <summary>As <see cref="Job.Resolve"/> takes it.</summary>
    public bool? Reload { get; init; }

    /// <summary>Whether the database lasts only as long as the command.</summary>
    public bool IsTemporary { get; init; }

    /// <summary>A table's source is named after the table, as er.Resolve names it.</summary>
    private IEnumerable<string> AllSources => SourceNames.Concat(Tables);

    /// <summary>Loads the input and sets the job up: all of it or, if the input or an option is refused, none.</summary>
    /// <param name="kept">Where to keep the files open, for a caller that will read them again.</param>
    public Job Prepare(IDatabase database, ReadSettings settings, Terminal terminal, OpenInputs? kept = null)
    {
        Job job = AllSources.Any() ? new Job(database, Name, terminal.Cancellation) : Job.Find(database, Name, terminal.Cancellation);
        CheckOtherSources(job, terminal);

        using var own = new OpenInputs();
        using var files = Sources.Stage(database, Files, settings, terminal, kept ?? own, IsTemporary ? null : SourceNames);
        kept?.Remember(SourceNames, files.Tables);
        foreach (StagedTable table in files.Tables.OfType<StagedTable>())
        {
            table.WillReload = !IsTemporary;
        }

        // One load is atomic by itself, and the embedded engine reads a transaction's own rows on one thread.
        if (IsTemporary || (AllSources.Count() == 1 && Options.Count == 0))
        {
            Load();
        }
        else
        {
            database.Atomically(Load);
        }

        return job;

        void Load()
        {
            files.LoadAs(SourceNames, terminal.Cancellation);
            foreach ((int index, string table) in Tables.Index())
            {
                job.Execute("EXEC er.LoadTable @Table, @Table, @IdColumn;", ("@Table", table), ("@IdColumn", settings.ForInput(index).IdColumn));
            }

            job.Create();
            AllSources.ToList().ForEach(job.AddSource);
            foreach ((string source, StagedTable? table) in SourceNames.Zip(files.Tables).Where(file => file.Second is not null))
            {
                job.DescribeIds(source, table!.IsNumbered);
            }

            Options.ToList().ForEach(job.Set);
        }
    }

    /// <summary>Tuesday's export under a new file name would otherwise be linked to Monday's, instead of replacing it.</summary>
    private void CheckOtherSources(Job job, Terminal terminal)
    {
        IReadOnlyList<string> existing = job.Sources();
        if (!AllSources.Any() || existing.Except(AllSources).FirstOrDefault() is not { } omitted)
        {
            return;
        }

        if (AllSources.Except(existing).FirstOrDefault() is { } added)
        {
            throw new InputException($"The job '{Name}' has the source '{omitted}', and '{added}' is new to it. "
                + (Files.Count > 0 ? $"To replace that source, give --source {omitted}. " : "")
                + "To add a source, give all of the job's inputs with it. Or choose another --job.");
        }

        terminal.Error.WriteLine($"The job also has {string.Join(", ", existing.Except(AllSources))}, used as last loaded.");
    }
}
