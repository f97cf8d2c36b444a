using System.Text.RegularExpressions;
using ER.Data;

namespace ER.Cli.Commands;

/// <summary>Checks names given as arguments, which T-SQL would otherwise cut short without a word.</summary>
internal static partial class Names
{
    public static string Checked(string name, string option) => string.IsNullOrWhiteSpace(name) || name.Length > Limits.NameLength
        ? throw new InputException($"{option} takes a name of 1 to {Limits.NameLength} characters.")
        : name;

    /// <summary>Splits <c>Customer</c>, <c>dbo.Customer</c> or <c>[a.b].[c]</c>. The schema is null when none is given.</summary>
    public static (string? Schema, string Table) SplitTable(string name)
    {
        Match match = TableName().Match(name);
        return match.Groups["part"].Captures.Select(part => Checked(Unquote(part.Value), "--table")).ToArray() switch
        {
            [var table] => (null, table),
            [var schema, var table] => (schema, table),
            _ => throw new InputException($"--table takes TABLE or SCHEMA.TABLE, with [brackets] around a part that has a dot, not '{name}'."),
        };
    }

    /// <summary>The name as it is safe to put into T-SQL.</summary>
    public static string QuoteTable(string name) => SplitTable(name) switch
    {
        (null, var table) => SqlName.Quote(table),
        (var schema, var table) => SqlName.Quote(schema, table),
    };

    private static string Unquote(string part) =>
        part is ['[', .., ']'] ? part[1..^1].Replace("]]", "]", StringComparison.Ordinal) : part.Trim();

    [GeneratedRegex(@"^(?<part>\[([^\]]|\]\])+\]|[^.]+)(\.(?<part>\[([^\]]|\]\])+\]|[^.]+))?$")]
    private static partial Regex TableName();
}
