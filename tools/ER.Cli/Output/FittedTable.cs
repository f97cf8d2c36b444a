namespace ER.Cli.Output;

/// <summary>Prints a result that is wider than the screen, without cutting anything.</summary>
internal sealed class FittedTable(TextWriter writer, int lineLength)
{
    private const string Gap = "  ";

    /// <summary>Text wrapped any narrower is harder to read than a list.</summary>
    private const int NarrowestWrapped = 14;

    /// <summary>Rather than wrap narrower than this, the widest column goes on lines of its own.</summary>
    private const int NarrowestProse = 24;

    public static bool Fits(IReadOnlyCollection<int> widths, int lineLength) => widths.Sum() + (Gap.Length * (widths.Count - 1)) <= lineLength;

    /// <summary>What is the same in every row goes above the rest, which is wrapped in its columns or, failing that, listed.</summary>
    public void Print(IEnumerable<Column> columns)
    {
        ILookup<bool, Column> byConstancy = columns.ToLookup(column => column.Cells.Distinct().Count() == 1);
        List<Column> constant = [.. byConstancy[true]], varying = [.. byConstancy[false]];
        if (constant.Count > 0)
        {
            PrintList(constant, 0);
        }

        if (varying.Count == 0)
        {
            if (constant[0].Cells.Length > 1)
            {
                writer.WriteLine($"({Words.Count(constant[0].Cells.Length, "such row")})");
            }

            return;
        }

        if (constant.Count > 0)
        {
            writer.WriteLine();
        }

        Column widest = varying.MaxBy(column => column.Width)!;
        List<Column> others = varying.FindAll(column => !ReferenceEquals(column, widest));
        if (ChooseWidths(varying, NarrowestProse) is { } roomy)
        {
            PrintTable(varying, roomy, null);
        }
        else if (others.Count > 0 && !widest.IsNumeric && ChooseWidths(others, NarrowestProse) is { } rest)
        {
            PrintTable(others, rest, widest);
        }
        else if (ChooseWidths(varying, NarrowestWrapped) is { } tight)
        {
            PrintTable(varying, tight, null);
        }
        else
        {
            for (int row = 0; row < widest.Cells.Length; row++)
            {
                writer.Write(row == 0 ? "" : writer.NewLine);
                PrintList(varying, row);
            }
        }
    }

    private static IEnumerable<string> Wrap(string text, int width)
    {
        while (text.Length > width)
        {
            int space = text.LastIndexOf(' ', width);
            int end = space > 0 ? space : width > 1 && char.IsHighSurrogate(text[width - 1]) ? width - 1 : width;
            yield return text[..end];
            text = text[end..].TrimStart(' ');
        }

        yield return text;
    }

    /// <summary>Narrows the widest text columns. Null if they would be too narrow.</summary>
    private int[]? ChooseWidths(List<Column> columns, int narrowest)
    {
        int[] full = [.. columns.Select(column => column.Width)];
        for (int most = Math.Max(narrowest, Math.Min(lineLength, full.Max())); most >= narrowest; most--)
        {
            int[] widths = [.. full.Select((width, i) => columns[i].IsNumeric ? width : Math.Min(width, most))];
            if (Fits(widths, lineLength))
            {
                return widths;
            }
        }

        return null;
    }

    /// <param name="below">A column that is printed under each row, indented.</param>
    private void PrintTable(List<Column> columns, int[] widths, Column? below)
    {
        bool[] isNumeric = [.. columns.Select(column => column.IsNumeric)];
        PrintRow([.. columns.Select(column => column.Name)], widths, isNumeric);
        PrintBelow(below?.Name);
        PrintRow([.. widths.Select(width => new string('-', width))], widths, isNumeric);
        for (int row = 0; row < columns[0].Cells.Length; row++)
        {
            PrintRow([.. columns.Select(column => column.Cells[row])], widths, isNumeric);
            PrintBelow(below?.Cells[row]);
        }

        void PrintBelow(string? text)
        {
            if (text is not null)
            {
                PrintRow(["", text], [Gap.Length, Math.Max(1, lineLength - (2 * Gap.Length))], [false, false]);
            }
        }
    }

    private void PrintList(List<Column> columns, int row)
    {
        int names = Math.Clamp(columns.Max(column => column.Name.Length), 1, Math.Max(1, lineLength / 3));
        int[] widths = [names, Math.Max(1, lineLength - names - Gap.Length)];
        columns.ForEach(column => PrintRow([column.Name, column.Cells[row]], widths, [false, false]));
    }

    private void PrintRow(string[] cells, int[] widths, bool[] isNumeric)
    {
        string[][] wrapped = [.. cells.Select((cell, i) => Wrap(cell, widths[i]).ToArray())];
        for (int line = 0; line < wrapped.Max(lines => lines.Length); line++)
        {
            IEnumerable<string> parts = wrapped.Select(lines => lines.ElementAtOrDefault(line) ?? "")
                .Select((part, i) => isNumeric[i] ? part.PadLeft(widths[i]) : part.PadRight(widths[i]));
            writer.WriteLine(string.Join(Gap, parts).TrimEnd());
        }
    }

    public sealed record Column(string Name, string[] Cells, bool IsNumeric)
    {
        public int Width { get; } = Cells.Append(Name).Max(cell => cell.Length);
    }
}
