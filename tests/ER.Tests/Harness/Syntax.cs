using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests;

/// <summary>T-SQL as SQL Server 2017 parses it.</summary>
public static class Syntax
{
    public static TSqlScript Parse(string text, string source = "The script")
    {
        var script = (TSqlScript)new TSql140Parser(initialQuotedIdentifiers: true).Parse(new StringReader(text), out var errors);
        return errors is [var error, ..]
            ? throw new InvalidDataException($"{source} is not T-SQL of SQL Server 2017. Line {error.Line}: {error.Message}")
            : script;
    }

    /// <summary>The fragment and all those inside it that are of one type, in the order of the text.</summary>
    public static List<T> All<T>(this TSqlFragment fragment)
        where T : TSqlFragment
    {
        var collector = new Collector<T>();
        fragment.Accept(collector);
        return [.. collector.Found.Distinct()];
    }

    /// <summary>The fragment as it was written.</summary>
    public static string Text(this TSqlFragment fragment) => string.Concat(
        Enumerable.Range(fragment.FirstTokenIndex, fragment.LastTokenIndex - fragment.FirstTokenIndex + 1)
            .Select(index => fragment.ScriptTokenStream[index].Text));

    public static string Dotted(this MultiPartIdentifier name) => string.Join('.', name.Identifiers.Select(part => part.Value));

    private sealed class Collector<T> : TSqlFragmentVisitor
    {
        public List<T> Found { get; } = [];

        public override void Visit(TSqlFragment node)
        {
            if (node is T match)
            {
                Found.Add(match);
            }
        }
    }
}
