using ER.Data;

namespace ER.Cli.Jobs;

/// <summary>A job in a database, driven through the public procedures.</summary>
internal sealed class Job(IDatabase database, string name, CancellationToken cancellation)
{
    public IDatabase Database { get; } = database;

    public string Name { get; } = name;

    public bool Exists => Query("SELECT Job FROM er.Jobs WHERE Job = @Job;").Rows.Count > 0;

    /// <summary>The job with this name or, given none, the database's only job.</summary>
    public static Job Find(IDatabase database, string? name, CancellationToken cancellation)
    {
        string[] jobs = [.. database.Query("SELECT Job FROM er.Jobs ORDER BY Job;").Rows.Select(row => (string)row[0]!)];
        string known = jobs.Length == 0 ? "The database has no jobs; er resolve makes one." : $"The jobs are: {string.Join(", ", jobs)}.";
        return (name ?? (jobs is [var only] ? only : null)) switch
        {
            null => throw new InputException(jobs.Length == 0 ? known : $"Choose a job with --job. {known}"),
            var chosen when jobs.Contains(chosen) => new Job(database, chosen, cancellation),
            var chosen => throw new InputException($"There is no job '{chosen}'. {known}"),
        };
    }

    public void Create()
    {
        if (!Exists)
        {
            Execute("EXEC er.CreateJob @Job = @Job;");
        }
    }

    public void AddSource(string source) => Execute("EXEC er.AddSource @Job = @Job, @Source = @Source;", ("@Source", source));

    public void Set(OptionSetting option)
    {
        (string name, string? source, string? property) = option.Split(Sources());
        Execute(
            "EXEC er.SetOption @Job = @Job, @Name = @Name, @Value = @Value, @Source = @Source, @Property = @Property;",
            ("@Name", name), ("@Value", option.Value), ("@Source", source), ("@Property", property));
    }

    /// <summary>Tells the job whether a source's ids are row numbers, which pass to other records when the file changes.</summary>
    public void DescribeIds(string source, bool areRowNumbers) => Execute(
        """
        IF EXISTS (SELECT 1 FROM er.Options WHERE Job = @Job AND Name = N'Ids')
            EXEC er.SetOption @Job = @Job, @Name = N'Ids', @Value = @Value, @Source = @Source;
        """,
        ("@Source", source), ("@Value", areRowNumbers ? "RowNumbers" : null));

    /// <param name="reload">Whether to read the job's tables again. Left null, er.Resolve says that it did not.</param>
    public void Resolve(bool retrain = false, bool? reload = null) => Execute(
        "EXEC er.Resolve @Job"
        + (retrain ? ", @Retrain = 1" : "")
        + (reload is true ? ", @Reload = 1;" : reload is false && HasView("SourceTables") ? ", @Reload = 0;" : ";"));

    /// <summary>A server may have an earlier release than this command's.</summary>
    public bool HasView(string view) => Database.Scalar<int?>("SELECT OBJECT_ID(@View);", ("@View", $"er.{view}")) is not null;

    public IReadOnlyList<string> Sources() =>
        [.. Query("SELECT Source FROM er.JobSources WHERE Job = @Job ORDER BY Position;").Rows.Select(row => (string)row[0]!)];

    /// <summary>Runs a batch in which @Job is this job's name.</summary>
    public void Execute(string batch, params Parameter[] parameters) =>
        Database.Run(batch, [("@Job", Name), .. parameters], null, cancellation);

    /// <summary>The first result set of a batch in which @Job is this job's name.</summary>
    public ResultSet Query(string batch, params Parameter[] parameters)
    {
        ResultSet? first = null;
        Database.Run(batch, [("@Job", Name), .. parameters], reader => first ??= ResultSet.Read(reader), cancellation);
        return first ?? new ResultSet([], []);
    }
}
