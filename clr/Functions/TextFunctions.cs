using System.Collections;
using System.Data.SqlTypes;
using ER.Clr.Text;
using Microsoft.SqlServer.Server;

namespace ER.Clr.Functions;

public static class TextFunctions
{
    private const int MaxLength = 4000;

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static SqlString Normalize(SqlString text) => text.IsNull ? SqlString.Null : NormalizeToFit(text);

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static SqlString Soundex(SqlString text) => text.IsNull ? SqlString.Null : Code(Phonetics.Soundex.Encode(text.Value));

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static SqlString Nysiis(SqlString text) => text.IsNull ? SqlString.Null : Code(Phonetics.Nysiis.Encode(text.Value));

    [SqlFunction(IsDeterministic = true, IsPrecise = true, FillRowMethodName = nameof(FillPart))]
    public static IEnumerable Tokens(SqlString text) =>
        Number(text.IsNull ? new List<Slice>() : Tokenizer.Split(NormalizeToFit(text)));

    [SqlFunction(IsDeterministic = true, IsPrecise = true, FillRowMethodName = nameof(FillPart))]
    public static IEnumerable QGrams(SqlString text, SqlInt32 q) =>
        Number(text.IsNull || q.IsNull ? new List<Slice>() : Text.QGrams.Split(text.Value, q.Value));

    public static void FillPart(object row, out SqlInt32 position, out SqlString text)
    {
        var part = (Part)row;
        position = part.Position;
        text = part.Text.ToString();
    }

    // Folding can lengthen text, as ß becomes ss, and SQL Server fails a query whose result is longer than declared.
    private static string NormalizeToFit(SqlString text)
    {
        string normalized = Normalizer.Normalize(text.Value);
        return normalized.Length <= MaxLength ? normalized : CodePoints.Truncate(normalized, MaxLength).TrimEnd(' ');
    }

    private static SqlString Code(string? code) => code is null ? SqlString.Null : CodePoints.Truncate(code, MaxLength);

    private static Part[] Number(List<Slice> slices)
    {
        var parts = new Part[slices.Count];
        for (int index = 0; index < parts.Length; index++)
        {
            parts[index] = new Part(index + 1, slices[index]);
        }

        return parts;
    }

    private sealed class Part(int position, Slice text)
    {
        public int Position => position;

        public Slice Text => text;
    }
}
