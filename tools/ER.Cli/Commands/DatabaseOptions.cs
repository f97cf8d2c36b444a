using System.CommandLine;
using ER.Data;
using ER.Deployment;
using ER.Embedded;

namespace ER.Cli.Commands;

/// <summary>The options that choose a database, shared by every command that needs one.</summary>
internal sealed class DatabaseOptions
{
    public const string ServerVariable = "ER_SERVER";

    private readonly Terminal terminal;

    private readonly Option<string> file = new("--db")
    {
        Description = "Keep the embedded database in this file. Without --db or --server it is temporary.",
        HelpName = "FILE",
    };

    private readonly Option<string> server = new("--server")
    {
        Description = $"SQL Server connection string. Default: the {ServerVariable} environment variable, unless --db is given.",
        HelpName = "CONNECTION",
    };

    private readonly Option<string> memory = new("--memory")
    {
        Description = "Cap the embedded engine's memory, for example 2GB. Beyond it, work spills to disk.",
        HelpName = "SIZE",
    };

    public DatabaseOptions(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        command.Add(server);
        command.Add(memory);
    }

    /// <summary>For commands that run only our own procedures: their work tables and large writes are not checked again for duplicate keys.</summary>
    public static EmbeddedOptions ForLargeData(EmbeddedOptions options) => options with { KeyCheckRowLimit = 10_000 };

    /// <summary>The server's connection string, or null for the embedded engine. Never print it.</summary>
    public string? ConnectionString(ParseResult parsed) => (parsed.GetValue(file), parsed.GetValue(server)) switch
    {
        (not null, not null) => throw new InputException("Give --db or --server, not both."),
        (not null, null) => null,
        (null, "") => throw new InputException("--server needs a connection string."),
        (null, { } given) => given,
        _ => terminal.Variable(ServerVariable) is { Length: > 0 } variable ? variable : null,
    };

    /// <summary>Whether the database will be gone when the command ends.</summary>
    public bool IsTemporary(ParseResult parsed) => ConnectionString(parsed) is null && parsed.GetValue(file) is null;

    public bool CapsMemory(ParseResult parsed) => parsed.GetValue(memory) is not null;

    /// <summary>Opens the chosen database, with its messages going to standard error.</summary>
    public IDatabase Open(ParseResult parsed, Func<EmbeddedOptions, EmbeddedOptions>? adjust = null) =>
        ConnectionString(parsed) is { } connection ? ShowingMessages(SqlServerDatabase.Open(connection)) : OpenEmbedded(parsed, adjust);

    /// <summary>For a command that reads what an earlier one stored, and so has no use for a new database.</summary>
    public IDatabase OpenExisting(ParseResult parsed, Func<EmbeddedOptions, EmbeddedOptions>? adjust = null)
    {
        if (IsTemporary(parsed))
        {
            throw new InputException($"er {parsed.CommandResult.Command.Name} needs --db FILE or --server CONNECTION.");
        }

        return parsed.GetValue(file) is { } path && !File.Exists(path)
            ? throw InputException.In(Secrets.Hide(path, [path]), "there is no such database file.")
            : Open(parsed, adjust);
    }

    /// <summary>Opens the embedded engine, whether or not a server is named too.</summary>
    public IDatabase OpenEmbedded(ParseResult parsed, Func<EmbeddedOptions, EmbeddedOptions>? adjust = null)
    {
        var options = new EmbeddedOptions
        {
            Path = parsed.GetValue(file) is { } path ? CheckedPath(path) : null,
            DefersParsing = true,
            MemoryLimit = parsed.GetValue(memory) is { } size ? MemorySize.Normalize(size) : null,
        };
        bool isNew = options.Path is not null && !File.Exists(options.Path);
        IDatabase database = DatabaseFileFaults.Explained(options.Path, () => EmbeddedProduct.Open(adjust?.Invoke(options) ?? options));
        if (isNew)
        {
            terminal.Error.WriteLine($"Created the database file {options.Path}");
        }

        return ShowingMessages(database);
    }

    /// <summary>Opens the server, whether or not a file is named too.</summary>
    public IDatabase OpenServer(ParseResult parsed) => (parsed.GetValue(server) ?? terminal.Variable(ServerVariable)) is { Length: > 0 } given
        ? SqlServerDatabase.Open(given)
        : throw new InputException("--compute local needs --server CONNECTION.");

    private static string CheckedPath(string path)
    {
        if (Secrets.LooksLikeConnectionString(path))
        {
            throw new InputException("--db takes a file name. Give a connection string with --server.");
        }

        if (path.Length == 0 || Directory.Exists(path))
        {
            throw new InputException($"--db takes a file name, and '{path}' is not one.");
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        return path;
    }

    private IDatabase ShowingMessages(IDatabase database)
    {
        database.Message += terminal.Error.WriteLine;
        return database;
    }
}
