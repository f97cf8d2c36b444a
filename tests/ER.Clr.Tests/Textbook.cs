namespace ER.Clr.Tests;

/// <summary>The definitions, written as plainly as possible, over code points.</summary>
internal static class Textbook
{
    public static int EditDistance(string first, string second, bool swaps)
    {
        int[] a = Samples.CodePoints(first), b = Samples.CodePoints(second);
        var table = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                table[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(table[i - 1, j], table[i, j - 1]) + 1, table[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (swaps && i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    table[i, j] = Math.Min(table[i, j], table[i - 2, j - 2] + 1);
                }
            }
        }

        return table[a.Length, b.Length];
    }

    public static double Jaro(string first, string second)
    {
        int[] a = Samples.CodePoints(first), b = Samples.CodePoints(second);
        int reach = Math.Max((Math.Max(a.Length, b.Length) / 2) - 1, 0);
        var matchedInA = new List<int>();
        var matchedInB = new SortedSet<int>();
        for (int i = 0; i < a.Length; i++)
        {
            for (int j = 0; j < b.Length; j++)
            {
                if (Math.Abs(i - j) <= reach && a[i] == b[j] && matchedInB.Add(j))
                {
                    matchedInA.Add(i);
                    break;
                }
            }
        }

        double matches = matchedInA.Count;
        int transpositions = matchedInA.Zip(matchedInB).Count(pair => a[pair.First] != b[pair.Second]) / 2;
        return first == second ? 1
            : matches == 0 ? 0
            : ((matches / a.Length) + (matches / b.Length) + 1 - (transpositions / matches)) / 3;
    }

    public static double Winkler(double jaro, string first, string second)
    {
        int prefix =
            Samples.CodePoints(first).Zip(Samples.CodePoints(second)).Take(4).TakeWhile(pair => pair.First == pair.Second).Count();
        return jaro > 0.7 ? jaro + (prefix * 0.1 * (1 - jaro)) : jaro;
    }

    /// <summary>The best score of any alignment of the whole texts, by trying them all.</summary>
    public static int Alignment(ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        if (first.IsEmpty || second.IsEmpty)
        {
            return -(first.Length + second.Length);
        }

        int paired = Alignment(first[1..], second[1..]) + (first[0] == second[0] ? 1 : -1);
        return Math.Max(paired, Math.Max(Alignment(first[1..], second), Alignment(first, second[1..])) - 1);
    }
}
