using System.Text;
using System.Text.RegularExpressions;

namespace ER.Cli.Input;

/// <summary>Results as SSMS saves them to .rpt and sqlcmd prints them: dashes under the header show where each column lies.</summary>
internal sealed partial class FixedWidthText
{
    private const int LinesSearched = 2 * Limits.RowsAboveHeader;
    private const int MostLinesInRow = 50;

    private readonly TextFile file;
    private readonly long ruleLine;
    private readonly string rule;
    private readonly string lineBreak;
    private readonly (int Start, int End)[] columns;

    private FixedWidthText(TextFile file, long ruleLine, string rule)
    {
        this.file = file;
        this.ruleLine = ruleLine;
        this.rule = rule;
        lineBreak = file.Sample.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        columns = [.. Dashes().Matches(rule).Select(run => (run.Index, run.Index + run.Length))];
    }

    /// <summary>Null unless one of the first lines is a rule under a header.</summary>
    public static FixedWidthText? Recognize(TextFile file, ReadSettings settings)
    {
        string[] lines = [.. file.Sample.ReplaceLineEndings("\n").Split('\n').Take(LinesSearched)];
        int index = Array.FindIndex(lines, Rule().IsMatch);
        if (index > 0 && !string.IsNullOrWhiteSpace(lines[index - 1]))
        {
            // The header may be longer than the sample.
            string rule = Lines(file).ElementAt(index).TrimEnd();
            var report = new FixedWidthText(file, index + 1, rule);

            // Dashes under the title of a delimited file look like the rule of one column.
            if (report.columns.Length > 1 ? report.IsFlush(lines[index - 1]) : file.Extension == ".rpt")
            {
                return settings.HasHeader ? report : throw InputException.At(file.Path, index, "this is a header. Leave out --no-header.");
            }
        }

        return file.Extension == ".rpt" && lines[0].Contains("  ", StringComparison.Ordinal) && !lines[0].AsSpan().ContainsAny(",;\t|")
            ? throw InputException.At(file.Path, 1, "the columns are aligned, but no header with dashes below it shows where they lie. "
                + "Save the results with their column headers.")
            : null;
    }

    public IEnumerable<Row> Rows()
    {
        using IEnumerator<string> lines = Lines(file).GetEnumerator();
        var ahead = new List<string>();
        bool Has(int count)
        {
            while (ahead.Count < count && lines.MoveNext())
            {
                ahead.Add(lines.Current);
            }

            return ahead.Count >= count;
        }

        for (long line = 1; Has(1);)
        {
            (string text, int count) = line > ruleLine ? JoinBrokenRow(ahead, Has) : (ahead[0], 1);
            if (line >= ruleLine - 1 && line != ruleLine)
            {
                yield return new Row(line, Cells(text, line));
            }

            ahead.RemoveRange(0, count);
            line += count;
        }
    }

    private static IEnumerable<string> Lines(TextFile file)
    {
        using StreamReader reader = file.Open();
        for (long number = 1; ; number++)
        {
            string? line;
            try
            {
                line = reader.ReadLine();
            }
            catch (DecoderFallbackException)
            {
                throw file.InvalidBytes(number);
            }

            if (line is null)
            {
                yield break;
            }

            yield return line;
        }
    }

    [GeneratedRegex(@"^-+( +-+)*\s*$")]
    private static partial Regex Rule();

    [GeneratedRegex("-+")]
    private static partial Regex Dashes();

    /// <summary>A line break in a value ends the line early, and shifts the rest of the row out of its columns.</summary>
    private (string Text, int Lines) JoinBrokenRow(List<string> ahead, Func<int, bool> has)
    {
        int lastStart = columns[^1].Start;
        if (ahead[0].Length == 0 || ahead[0].Length >= lastStart)
        {
            return (ahead[0], 1);
        }

        foreach (string separator in new[] { lineBreak, "\n" })
        {
            (string joined, int count) = (ahead[0], 1);
            while (joined.Length < lastStart && count < MostLinesInRow && has(count + 1))
            {
                joined += separator + ahead[count++];
            }

            string last = ahead[count - 1];
            bool standsAlone = (last.Length >= lastStart && IsFlush(last)) || TableFile.IsToolFooter(last.Trim());
            if (joined.Length >= lastStart && IsFlush(joined) && !standsAlone)
            {
                return (joined, count);
            }
        }

        return (ahead[0], 1);
    }

    /// <summary>Whether the gaps between the columns are blank, and each value touches an edge of its column.</summary>
    private bool IsFlush(string text) => HasBlankGaps(text) && Enumerable.Range(0, columns.Length).All(
        i => Cell(text, i) is var cell && (cell.IsWhiteSpace() || cell[0] != ' ' || (cell[^1] != ' ' && cell.Length == columns[i].End - columns[i].Start)));

    private bool HasBlankGaps(string text)
    {
        for (int i = 1; i < columns.Length; i++)
        {
            if (!Slice(text, columns[i - 1].End, columns[i].Start).IsWhiteSpace())
            {
                return false;
            }
        }

        return true;
    }

    private static ReadOnlySpan<char> Slice(string text, int start, int end) =>
        text.AsSpan()[Math.Min(start, text.Length)..Math.Min(end, text.Length)];

    private ReadOnlySpan<char> Cell(string text, int index) =>
        Slice(text, columns[index].Start, index + 1 < columns.Length ? columns[index].End : int.MaxValue);

    private string?[] Cells(string text, long line)
    {
        if (text is ['(' or 'C', ..] && TableFile.IsToolFooter(text.Trim()))
        {
            return [text.Trim()];
        }

        if (text is ['-', '-', ..] && Rule().IsMatch(text) && text.TrimEnd() != rule)
        {
            throw InputException.At(file.Path, line - 1, "another result starts here, with other columns. Save each result to a file of its own.");
        }

        return HasBlankGaps(text)
            ? [.. Enumerable.Range(0, columns.Count(column => column.Start <= text.Length)).Select(i => Row.Clean(Cell(text, i).ToString()))]
            : throw InputException.At(file.Path, line, "the text does not line up with the dashes under the header. "
                + "A value may hold a line break, or another result may start here. Save the results as CSV.");
    }
}
