using System.Collections;
using System.Data.SqlTypes;
using ER.Clr.Hashing;
using ER.Clr.Text;
using Microsoft.SqlServer.Server;

namespace ER.Clr.Functions;

public static class HashFunctions
{
    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static SqlInt64 Hash(SqlString text) => text.IsNull ? SqlInt64.Null : StableHash.Of(text.Value);

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static SqlInt64 MixHash(SqlInt64 first, SqlInt64 second) =>
        first.IsNull || second.IsNull ? SqlInt64.Null : StableHash.Mix(first.Value, second.Value);

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static SqlBinary MinHash(SqlString text, SqlInt32 size) => text.IsNull || size.IsNull
        ? SqlBinary.Null
        : Hashing.MinHash.Signature(Tokenizer.Split(Normalizer.Normalize(text.Value)), size.Value);

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static SqlBinary QGramMinHash(SqlString text, SqlInt32 size, SqlInt32 q) => text.IsNull || size.IsNull || q.IsNull
        ? SqlBinary.Null
        : Hashing.MinHash.Signature(QGrams.Split(Normalizer.Normalize(text.Value), q.Value), size.Value);

    [SqlFunction(IsDeterministic = true, IsPrecise = false)]
    public static SqlDouble MinHashSimilarity(SqlBinary first, SqlBinary second) =>
        first.IsNull || second.IsNull ? SqlDouble.Null : Hashing.MinHash.Similarity(first.Value, second.Value);

    [SqlFunction(IsDeterministic = true, IsPrecise = true, FillRowMethodName = nameof(FillBand))]
    public static IEnumerable MinHashBands(SqlBinary signature, SqlInt32 rows)
    {
        var bands = new List<KeyValuePair<int, long>>();
        if (!signature.IsNull && !rows.IsNull)
        {
            foreach (long hash in Hashing.MinHash.Bands(signature.Value, rows.Value))
            {
                bands.Add(new KeyValuePair<int, long>(bands.Count + 1, hash));
            }
        }

        return bands;
    }

    public static void FillBand(object row, out SqlInt32 band, out SqlInt64 bandHash)
    {
        var pair = (KeyValuePair<int, long>)row;
        band = pair.Key;
        bandHash = pair.Value;
    }
}
