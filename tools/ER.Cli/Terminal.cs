namespace ER.Cli;

/// <summary>All that a command knows of its process: results go to Out, progress and errors to Error.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, TextReader In)
{
    /// <summary>Whether a person is typing at <see cref="In"/>.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>The characters in a line of <see cref="Out"/>, or null unless it is a screen.</summary>
    public int? Width { get; init; }

    /// <summary>Null unless <see cref="Error"/> is a screen.</summary>
    public LiveProgress? Progress { get; init; }

    /// <summary>Looks up an environment variable.</summary>
    public Func<string, string?> Variable { get; init; } = _ => null;

    /// <summary>Cancelled by Ctrl+C.</summary>
    public CancellationToken Cancellation { get; init; }
}
