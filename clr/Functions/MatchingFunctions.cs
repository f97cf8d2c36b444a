using System.Collections;
using ER.Clr.Hashing;
using ER.Clr.Matching;
using ER.Clr.Matching.Cleaning;
using ER.Clr.Matching.Comparing;
using ER.Clr.Matching.Packing;
using ER.Clr.Matching.Reading;
using Microsoft.SqlServer.Server;

namespace ER.Clr.Functions;

/// <summary>The pipeline's own functions. The scalar ones are declared RETURNS NULL ON NULL INPUT, so they take plain types.</summary>
public static class MatchingFunctions
{
    [SqlFunction(IsDeterministic = true)]
    public static string FloatAsText(double value, int digits) => Text.FloatText.Write(value, digits);

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static string? ValueKind(string text) => ValueKinds.Of(text);

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static string? CleanValue(string text, string comparison) => ValueCleaner.Clean(text, Comparisons.Parse(comparison));

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static string ValueShape(string text) => ValueKinds.ShapeOf(text);

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static string? ValueScript(string text) => Scripts.Of(text);

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static string? ColumnWords(string name) => ValueWords.OfColumnName(name);

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static string? SplitValue(string text, string comparison, string meaning) =>
        ValueWords.Of(text, Comparisons.Parse(comparison), Meanings.Parse(meaning));

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static string? ReadValue(string words, string meaning, string terms, bool foldsSpelling) =>
        ValueReader.Read(words, Meanings.Parse(meaning), terms, foldsSpelling);

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static long SlotHash(int slot, string text) => StableHash.Mix(slot, StableHash.Of(text));

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static string PackLayout(string slots) => Layout.Pack(slots);

    [SqlFunction(IsDeterministic = true)]
    public static string PackField(int slot, string text, int recordsWithValue, int records, string wordCounts, int copies) =>
        RecordPacker.PackField(slot, text, recordsWithValue, records, wordCounts, copies);

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static string PackRecord(string fields) => RecordPacker.PackRecord(fields);

    [SqlFunction(IsDeterministic = true)]
    public static string ComparePair(string first, string second, string layout) => PairComparer.Pattern(first, second, layout);

    [SqlFunction(IsDeterministic = true, FillRowMethodName = nameof(FillKey))]
    public static IEnumerable RecordKeys(string? packed, string? layout, int records) =>
        new KeyCursor(packed is null || layout is null ? [] : Matching.Blocking.RecordKeys.Of(packed, layout, records));

    [SqlFunction(IsDeterministic = true, FillRowMethodName = nameof(FillKey))]
    public static IEnumerable BagWords(string? text) => new KeyCursor(text is null ? [] : Matching.Bags.BagWords.Of(text));

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static long LeastWord(string text) => Matching.Bags.BagWords.Least(text);

    public static void FillKey(object row, out long keyHash) => keyHash = ((KeyCursor)row).Key;

    /// <summary>Stands for each of its rows in turn, so that no key is boxed.</summary>
    private sealed class KeyCursor(List<long> keys) : IEnumerable, IEnumerator
    {
        private int index = -1;

        public long Key => keys[index];

        public object Current => this;

        public IEnumerator GetEnumerator() => this;

        public bool MoveNext() => ++index < keys.Count;

        public void Reset() => index = -1;
    }
}
