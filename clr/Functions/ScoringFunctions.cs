using System.Globalization;
using Microsoft.SqlServer.Server;

namespace ER.Clr.Functions;

/// <summary>The functions of the scorer. All but the last are declared RETURNS NULL ON NULL INPUT, so they take plain types.</summary>
public static class ScoringFunctions
{
    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static string PackLetters(string placedWords)
    {
        string[] entries = placedWords.Split(',');
        var letters = new char[entries.Length];
        foreach (string entry in entries)
        {
            int sign = entry.IndexOf('=');
            letters[int.Parse(entry.Substring(0, sign), CultureInfo.InvariantCulture) - 1] = entry[sign + 1];
        }

        return new string(letters);
    }
}
