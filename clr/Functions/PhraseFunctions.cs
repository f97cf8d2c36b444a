using System.Collections;
using System.Data.SqlTypes;
using ER.Clr.Text;
using Microsoft.SqlServer.Server;

namespace ER.Clr.Functions;

public static class PhraseFunctions
{
    [SqlFunction(IsDeterministic = true, IsPrecise = true, FillRowMethodName = nameof(FillPhrase))]
    public static IEnumerable Phrases(SqlString text, SqlInt32 longestPart) =>
        text.IsNull || longestPart.IsNull ? new List<Phrase>() : Text.Phrases.Split(text.Value, longestPart.Value);

    public static void FillPhrase(
        object row,
        out SqlInt32 firstWord,
        out SqlInt32 wordCount,
        out SqlInt32 start,
        out SqlInt32 length,
        out SqlInt64 phraseHash,
        out SqlBoolean isWhole)
    {
        var phrase = (Phrase)row;
        firstWord = phrase.FirstWord + 1;
        wordCount = phrase.WordCount;
        start = phrase.Start + 1;
        length = phrase.Length;
        phraseHash = phrase.Hash;
        isWhole = phrase.IsWhole;
    }
}
