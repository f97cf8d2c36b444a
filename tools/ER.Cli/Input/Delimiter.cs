using System.Text.RegularExpressions;

namespace ER.Cli.Input;

/// <summary>Finds the character between fields from the start of a text.</summary>
internal static partial class Delimiter
{
    private const string Candidates = ",;\t|";
    private const int SampleLines = 200;

    /// <summary>The delimiter named by Excel's first line, <c>sep=;</c>.</summary>
    public static char? Declared(string sample) => SepLine().Match(sample) is { Success: true } match ? match.Groups[1].Value[0] : null;

    /// <summary>The candidate that splits the most lines into one same number of fields; of equals, into the most fields.</summary>
    public static char Detect(string sample) => Candidates.MaxBy(candidate => Regularity(sample, candidate));

    private static (int Lines, int Delimiters) Regularity(string sample, char delimiter)
    {
        List<int> counts = CountsByLine(sample, delimiter);
        (int Lines, int Delimiters) best = counts.Where(count => count > 0)
            .CountBy(count => count)
            .Select(group => (Lines: group.Value, Delimiters: group.Key))
            .DefaultIfEmpty()
            .Max();

        // A character found on few lines is part of the values of a file with one column.
        return counts.Count(count => count > 0) * 2 >= counts.Count || delimiter == ',' ? best : default;
    }

    private static List<int> CountsByLine(string sample, char delimiter)
    {
        var counts = new List<int>();
        (int count, bool isQuoted, bool canQuote, bool hasText) = (0, false, true, false);
        foreach (char character in sample + '\n')
        {
            if (character == '"' && (isQuoted || canQuote))
            {
                (isQuoted, canQuote, hasText) = (!isQuoted, true, true);
            }
            else if (!isQuoted && character is '\r' or '\n')
            {
                if (hasText && counts.Count < SampleLines)
                {
                    counts.Add(count);
                }

                (count, canQuote, hasText) = (0, true, false);
            }
            else if (!isQuoted && character != ' ')
            {
                count += character == delimiter ? 1 : 0;
                (canQuote, hasText) = (Candidates.Contains(character, StringComparison.Ordinal), true);
            }
        }

        return counts;
    }

    [GeneratedRegex("^\"?sep=(.)\"?[,;\t| ]*(\r|\n|$)", RegexOptions.IgnoreCase)]
    private static partial Regex SepLine();
}
