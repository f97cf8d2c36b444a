namespace ER.Cli;

/// <summary>A fault in the user's files or arguments: printed without a stack trace, with exit code 2.</summary>
internal sealed class InputException(string message) : Exception(message)
{
    public static InputException In(string file, string cause) => new($"{file}: {cause}");

    public static InputException At(string file, long line, string cause) => new($"{file}, line {line}: {cause}");
}
