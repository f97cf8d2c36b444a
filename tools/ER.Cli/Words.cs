namespace ER.Cli;

internal static class Words
{
    /// <summary>"1 row", "5,000 rows".</summary>
    public static string Count(long count, string noun, string? plural = null) => $"{count:N0} {(count == 1 ? noun : plural ?? noun + "s")}";
}
