using System.Runtime.CompilerServices;

namespace ER.Embedded;

/// <summary>The last few translations of each query and expression, for as long as what they were made from is the same.</summary>
internal sealed class TranslationCache(Session session)
{
    private const int MostVariants = 12;

    private readonly ConditionalWeakTable<TSqlFragment, List<Variant>> variants = [];
    private object? catalogue;

    /// <summary>Call before anything else of the statement has been translated.</summary>
    public T Translate<T>(TSqlFragment syntax, Func<T> translate)
        where T : class
    {
        // A rollback would take back the objects and the functions that a translation names.
        if (session.Transaction.IsOpen || session.Transaction.Count > 0 || session.Store.IsShared)
        {
            return translate();
        }

        if (catalogue != session.Store.Objects)
        {
            variants.Clear();
            catalogue = session.Store.Objects;
        }

        List<Variant> known = variants.GetOrCreateValue(syntax);
        if (known.FindLast(StillHolds) is { } found)
        {
            session.Statement.Resume(found.Facts);
            return (T)found.Result;
        }

        T result = translate();
        if (session.Statement is { IsVolatile: false, ReadsSession: false } facts && facts.Tables.All(table => table.Kind != TableKind.Variable))
        {
            var kept = new StatementFacts(session.Store);
            kept.Resume(facts);
            known.Add(new Variant(result, kept, [.. facts.Tables.Distinct().Select(table => (table, Scale(table)))]));
            known.RemoveRange(0, Math.Max(0, known.Count - MostVariants));
        }

        return result;
    }

    private bool StillHolds(Variant variant) =>
        variant.Facts.Variables.All(read => session.Frame.Variables.GetValueOrDefault(read.Key)?.Read() == read.Value)
        && Array.TrueForAll(variant.Tables, read => Scale(read.Table) == read.Scale && (read.Table.Kind == TableKind.Permanent
            || (session.Frame.FindTemporary(read.Table.Name) is { } now && now.Id == read.Table.Id && now.Columns.SequenceEqual(read.Table.Columns))));

    /// <summary>As much of a table's size as a translation can depend on.</summary>
    private double Scale(Table table) => session.Store.StateOf(table).RowsInserted is > 0 and <= 16_384 and var rows
        ? Size.Of(rows).Most
        : session.Store.StateOf(table).RowsInserted;

    private sealed record Variant(object Result, StatementFacts Facts, (Table Table, double Scale)[] Tables);
}
