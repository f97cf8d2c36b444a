using System.Data.SqlTypes;
using ER.Clr.Similarity;
using ER.Clr.Text;
using Microsoft.SqlServer.Server;

namespace ER.Clr.Functions;

public static class SimilarityFunctions
{
    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static SqlInt32 Levenshtein(SqlString first, SqlString second) =>
        first.IsNull || second.IsNull ? SqlInt32.Null : EditDistance.Levenshtein(first.Value, second.Value);

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static SqlInt32 DamerauLevenshtein(SqlString first, SqlString second) =>
        first.IsNull || second.IsNull ? SqlInt32.Null : EditDistance.Damerau(first.Value, second.Value);

    [SqlFunction(IsDeterministic = true, IsPrecise = false)]
    public static SqlDouble Jaro(SqlString first, SqlString second) =>
        first.IsNull || second.IsNull ? SqlDouble.Null : Similarity.Jaro.Similarity(first.Value, second.Value);

    [SqlFunction(IsDeterministic = true, IsPrecise = false)]
    public static SqlDouble JaroWinkler(SqlString first, SqlString second) =>
        first.IsNull || second.IsNull ? SqlDouble.Null : Similarity.Jaro.Winkler(first.Value, second.Value);

    [SqlFunction(IsDeterministic = true, IsPrecise = false)]
    public static SqlDouble SmithWaterman(SqlString first, SqlString second) =>
        first.IsNull || second.IsNull ? SqlDouble.Null : Alignment.SmithWaterman(first.Value, second.Value);

    [SqlFunction(IsDeterministic = true, IsPrecise = false)]
    public static SqlDouble NeedlemanWunsch(SqlString first, SqlString second) =>
        first.IsNull || second.IsNull ? SqlDouble.Null : Alignment.NeedlemanWunsch(first.Value, second.Value);

    [SqlFunction(IsDeterministic = true, IsPrecise = false)]
    public static SqlDouble Jaccard(SqlString first, SqlString second) =>
        first.IsNull || second.IsNull ? SqlDouble.Null : TokenSimilarity.Jaccard(Tokens(first), Tokens(second));

    [SqlFunction(IsDeterministic = true, IsPrecise = false)]
    public static SqlDouble MongeElkan(SqlString first, SqlString second) =>
        first.IsNull || second.IsNull ? SqlDouble.Null : TokenSimilarity.MongeElkan(Tokens(first), Tokens(second));

    private static List<Slice> Tokens(SqlString text) => Tokenizer.Split(Normalizer.Normalize(text.Value));
}
