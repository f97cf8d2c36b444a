namespace ER.Embedded;

/// <summary>Hints about locks and plans mean nothing to DuckDB, and are ignored unless they could change a result.</summary>
internal static class Hints
{
    public static void Check(IList<TableHint> hints) => SqlError.Refuse(hints.FirstOrDefault(hint => hint.HintKind
        is TableHintKind.NoLock or TableHintKind.ReadUncommitted or TableHintKind.ReadPast
        or TableHintKind.KeepIdentity or TableHintKind.KeepDefaults or TableHintKind.IgnoreConstraints));
}
