using Microsoft.SqlServer.Server;

namespace ER.Clr.Functions;

public static class SpellingFunctions
{
    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static long Spelling(string text) => Text.Spelling.Of(text);
}
