namespace ER.Clr.Matching.Reading;

/// <summary>The kinds of term in er.Synonyms that reading a value uses.</summary>
internal static class TermKind
{
    public const string Word = nameof(Word);
    public const string GivenName = nameof(GivenName);
    public const string Title = nameof(Title);
    public const string Credential = nameof(Credential);
    public const string Generation = nameof(Generation);
    public const string Sex = nameof(Sex);
    public const string Organisation = nameof(Organisation);
    public const string LegalForm = nameof(LegalForm);
    public const string Filler = nameof(Filler);
    public const string Address = nameof(Address);
    public const string StreetType = nameof(StreetType);
    public const string Direction = nameof(Direction);
    public const string Unit = nameof(Unit);
    public const string Box = nameof(Box);
    public const string Measure = nameof(Measure);
    public const string Colour = nameof(Colour);
    public const string Size = nameof(Size);
    public const string Edition = nameof(Edition);
}

/// <summary>The entries of the lexicon that start with a word of one value, each as <c>Kind:term=means;</c> and in any order.</summary>
internal sealed class Terms
{
    private readonly List<Entry> entries = [];

    public Terms(string list)
    {
        for (int start = 0, end; (end = list.IndexOf(';', start)) >= 0; start = end + 1)
        {
            int colon = list.IndexOf(':', start), equals = list.IndexOf('=', colon);
            entries.Add(new Entry(
                list.Substring(start, colon - start), list.Substring(colon + 1, equals - colon - 1).Split(' '), list.Substring(equals + 1, end - equals - 1)));
        }

        entries.Sort();
    }

    /// <summary>What the longest term of a kind that starts at a word means, or null. <paramref name="length"/> is its number of words.</summary>
    public string? At(string kind, List<string> words, int start, out int length)
    {
        foreach (Entry entry in entries)
        {
            if (entry.Kind == kind && entry.IsAt(words, start))
            {
                length = entry.Words.Length;
                return entry.Means;
            }
        }

        length = 0;
        return null;
    }

    /// <summary>As <see cref="At"/>, for a term that ends the words and is not all of them.</summary>
    public string? AtEnd(string kind, List<string> words, out int length)
    {
        for (int start = 1; start < words.Count; start++)
        {
            if (At(kind, words, start, out length) is { } means && start + length == words.Count)
            {
                return means;
            }
        }

        length = 0;
        return null;
    }

    /// <summary>All that one word means.</summary>
    public List<string> Of(string kind, string word)
    {
        var meanings = new List<string>();
        foreach (Entry entry in entries)
        {
            if (entry.Kind == kind && entry.Words.Length == 1 && entry.Words[0] == word)
            {
                meanings.Add(entry.Means);
            }
        }

        return meanings;
    }

    /// <summary>Puts what each term of a kind means in its place, unless nothing would be left.</summary>
    public void Replace(string kind, List<string> words)
    {
        for (int index = 0; index < words.Count;)
        {
            if (At(kind, words, index, out int length) is { } means && (means.Length > 0 || length < words.Count))
            {
                string[] replacement = means.Length == 0 ? [] : means.Split(' ');
                words.RemoveRange(index, length);
                words.InsertRange(index, replacement);
                index += replacement.Length;
            }
            else
            {
                index++;
            }
        }
    }

    /// <summary>Sorts the longest term first.</summary>
    private sealed class Entry(string kind, string[] words, string means) : IComparable<Entry>
    {
        public string Kind => kind;

        public string[] Words => words;

        public string Means => means;

        public bool IsAt(List<string> text, int start)
        {
            for (int index = 0; index < words.Length; index++)
            {
                if (start + index >= text.Count || text[start + index] != words[index])
                {
                    return false;
                }
            }

            return true;
        }

        public int CompareTo(Entry? other) =>
            other!.Words.Length != words.Length ? other.Words.Length - words.Length : string.CompareOrdinal(means, other.Means);
    }
}
