using ER.Clr.Text;

namespace ER.Clr.Matching.Reading;

/// <summary>The kinds of term in er.Synonyms that reading a value uses.</summary>
internal static class TermKind
{
    public const string Word = nameof(Word);
    public const string GivenName = nameof(GivenName);
    public const string Title = nameof(Title);
    public const string Unnamed = nameof(Unnamed);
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
        for (int start = 0, end; (end = Slice.Find(list, ';', start)) < list.Length; start = end + 1)
        {
            int colon = Slice.Find(list, ':', start), equals = Slice.Find(list, '=', colon);
            entries.Add(new Entry(new Slice(list, start, colon - start), new Slice(list, colon + 1, equals - colon - 1), list.Substring(equals + 1, end - equals - 1)));
        }

        entries.Sort();
    }

    /// <summary>What the longest term of a kind that starts at a word means, or null. <paramref name="length"/> is its number of words.</summary>
    public string? At(string kind, List<string> words, int start, out int length)
    {
        for (int index = 0; index < entries.Count; index++)
        {
            if (entries[index] is var entry && entry.Kind == kind && entry.IsAt(words, start))
            {
                length = entry.Words;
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
            if (entry.Kind == kind && entry.Words == 1 && entry.Term == word)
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
    private sealed class Entry : IComparable<Entry>
    {
        public Entry(Slice kind, Slice term, string means)
        {
            Kind = kind;
            Term = term;
            Means = means;
            for (int index = 0; index < term.Length; index++)
            {
                Words += term[index] == ' ' ? 1 : 0;
            }
        }

        public Slice Kind { get; }

        public Slice Term { get; }

        public int Words { get; } = 1;

        public string Means { get; }

        public bool IsAt(List<string> text, int start)
        {
            for (int position = 0; position <= Term.Length; start++)
            {
                int end = Term.IndexOf(' ', position) is >= 0 and int space ? space : Term.Length;
                if (start >= text.Count || Term.Part(position, end - position) != text[start])
                {
                    return false;
                }

                position = end + 1;
            }

            return true;
        }

        public int CompareTo(Entry? other) => other!.Words != Words ? other.Words - Words : string.CompareOrdinal(Means, other.Means);
    }
}
