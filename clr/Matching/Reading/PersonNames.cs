using ER.Clr.Matching.Packing;

namespace ER.Clr.Matching.Reading;

/// <summary>Reads a person's name or a part of it. The given name comes first, and titles and suffixes become notes.</summary>
internal static class PersonNames
{
    private const int SpellingsOfOrder = 3;

    private static readonly string[] BirthOrders = ["1", "a", "one", "2", "b", "two", "3", "c", "three", "4", "d", "four"];

    public static void Read(ValueReader reader, Meaning meaning)
    {
        List<string> words = reader.Words;
        TakeSuffixes(reader, words);
        int comma = words.IndexOf(ValueWords.Comma);
        List<string> family = words.GetRange(0, Math.Max(comma, 0));
        words.RemoveRange(0, comma + 1);
        DropCommas(words);
        TakeSuffixes(reader, family);
        TakeTitles(reader, family, 1);
        if (meaning != Meaning.Surname)
        {
            TakeTitles(reader, words, family.Count > 0 ? 0 : 1);
            TakeTemporaryName(reader, words, meaning == Meaning.FullName && family.Count == 0 ? 1 : 0);
        }

        // Smith, Jr., John
        if (family.Count > 0 && words.Count > 1 && reader.Terms.At(TermKind.Generation, words, 0, out int length) is { } generation)
        {
            reader.Note(Fact.Generation, generation);
            words.RemoveRange(0, length);
        }

        if (meaning == Meaning.FullName && comma < 0 && StartsWithSurname(reader, words))
        {
            family.Add(words[0]);
            words.RemoveAt(0);
        }

        int givenWords = meaning == Meaning.Surname ? 0 : meaning == Meaning.GivenName || family.Count > 0 ? words.Count : words.Count - 1;
        words.AddRange(family);
        NoteParts(reader, givenWords);
    }

    /// <summary>Reads a column of sexes or titles, or of suffixes such as Jr.</summary>
    public static void ReadMarker(ValueReader reader, Meaning meaning)
    {
        List<string> words = reader.Words;
        string? means = meaning == Meaning.Generation
            ? reader.Terms.At(TermKind.Generation, words, 0, out _)
            : reader.Terms.At(TermKind.Sex, words, 0, out _) ?? reader.Terms.At(TermKind.Title, words, 0, out _) ?? (words[0] is "1" or "2" ? words[0] : null);
        if (means is not null)
        {
            // A title such as Dr says nothing of sex, and so is missing.
            words.Clear();
            words.Add(means);
            reader.Note(meaning == Meaning.Sex ? Fact.Sex : Fact.Generation, means);
        }
    }

    private static void NoteParts(ValueReader reader, int givenWords)
    {
        List<string> words = reader.Words;
        if (givenWords > 0)
        {
            reader.Note(Fact.Given, reader.Spell(words[0]));
            foreach (string formal in reader.Terms.Of(TermKind.GivenName, words[0]))
            {
                reader.Note(Fact.FormalName, formal);
            }
        }

        for (int index = 1; index < givenWords; index++)
        {
            reader.Note(Fact.Middle, reader.Spell(words[index]));
        }

        if (givenWords < words.Count)
        {
            reader.Note(Fact.Family, reader.Spell(words[words.Count - 1]));
        }
    }

    // SMITH JOHN, or Smith J.
    private static bool StartsWithSurname(ValueReader reader, List<string> words) =>
        words.Count > 1
        && words[0].Length > 1
        && reader.Terms.Of(TermKind.GivenName, words[0]).Count == 0
        && (words[words.Count - 1].Length == 1 || (words.Count == 2 && reader.Terms.Of(TermKind.GivenName, words[1]).Count > 0));

    private static void TakeTitles(ValueReader reader, List<string> words, int wordsToLeave)
    {
        while (reader.Terms.At(TermKind.Title, words, 0, out int length) is { } sex && words.Count - length >= wordsToLeave)
        {
            reader.Note(Fact.Sex, sex);
            words.RemoveRange(0, length);
        }
    }

    // Baby Boy is no given name. Baby Boy A and Twin 1 are the first of a birth, and that number then stands for one.
    private static void TakeTemporaryName(ValueReader reader, List<string> words, int wordsOfSurname)
    {
        int end = 0;
        string sex = "";
        for (; reader.Terms.At(TermKind.Unnamed, words, end, out int length) is { } means; end += length)
        {
            sex = means.Length > 0 ? means : sex;
        }

        int rest = words.Count - wordsOfSurname - end;
        int order = end > 0 && rest == 1 ? Array.IndexOf(BirthOrders, words[end]) : -1;
        if (end > 0 && (rest == 0 || order >= 0))
        {
            reader.Note(Fact.Sex, sex);
            words.RemoveRange(0, end);
            if (order >= 0)
            {
                words[0] = BirthOrders[order - (order % SpellingsOfOrder)];
            }
        }
    }

    private static void TakeSuffixes(ValueReader reader, List<string> words)
    {
        while (true)
        {
            string? generation = reader.Terms.AtEnd(TermKind.Generation, words, out int length);
            if (generation is null && reader.Terms.AtEnd(TermKind.Credential, words, out length) is null)
            {
                if (words.Count == 0 || words[words.Count - 1] != ValueWords.Comma)
                {
                    return;
                }

                length = 1;
            }

            reader.Note(Fact.Generation, generation);
            words.RemoveRange(words.Count - length, length);
        }
    }

    private static void DropCommas(List<string> words)
    {
        for (int index; (index = words.IndexOf(ValueWords.Comma)) >= 0;)
        {
            words.RemoveAt(index);
        }
    }
}
