using System.Globalization;
using ER.Clr.Matching.Likeness;
using Microsoft.SqlServer.Server;

namespace ER.Clr.Functions;

/// <summary>A pair's features and their weights. These are declared RETURNS NULL ON NULL INPUT, so they take plain types.</summary>
public static class ScoringFunctions
{
    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static string PackLetters(string placedWords)
    {
        string[] entries = placedWords.Split(',');
        var letters = new char[entries.Length];
        foreach (string entry in entries)
        {
            letters[PlaceOf(entry) - 1] = ValueOf(entry)[0];
        }

        return new string(letters);
    }

    [SqlFunction(IsDeterministic = true)]
    public static string PackVector(string placedThousandths, int length)
    {
        var values = new double[length];
        foreach (string entry in placedThousandths.Split(','))
        {
            values[PlaceOf(entry) - 1] = int.Parse(ValueOf(entry), CultureInfo.InvariantCulture) / 1e3;
        }

        return Vectors.Encode(values);
    }

    [SqlFunction(IsDeterministic = true)]
    public static double VectorValue(string vector, int place) => place > vector.Length ? 0 : Vectors.Decode(vector[place - 1]);

    [SqlFunction(IsDeterministic = true)]
    public static double WeighVector(string vector, string weights) => Vectors.Dot(vector, weights);

    [SqlFunction(IsDeterministic = true)]
    public static string LikenessFeatures(string first, string second, string layout, string uses, int records) =>
        PairLikeness.Measure(first, second, layout, uses, records);

    [SqlFunction(IsDeterministic = true)]
    public static string ContextFeatures(
        double modelOdds, bool isBarred, double richness, double firstMargin, double secondMargin, double runnersUp, int choosers) =>
        PairContext.Describe(modelOdds, isBarred, richness, firstMargin, secondMargin, runnersUp, choosers);

    [SqlFunction(IsDeterministic = true)]
    public static string ColumnFeatures(string pattern, int slots) => PairContext.Columns(pattern, slots);

    private static int PlaceOf(string entry) => int.Parse(entry.Substring(0, entry.IndexOf('=')), CultureInfo.InvariantCulture);

    private static string ValueOf(string entry) => entry.Substring(entry.IndexOf('=') + 1);
}
