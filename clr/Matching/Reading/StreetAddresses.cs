using ER.Clr.Matching.Cleaning;
using ER.Clr.Matching.Packing;

namespace ER.Clr.Matching.Reading;

/// <summary>Abbreviates an address, moves its unit to the end, and notes its numbers.</summary>
internal static class StreetAddresses
{
    // A longer number that does not start the address is a postcode.
    private const int LongestHouseNumber = 4;
    private const int WidestRange = 20;

    public static void Read(ValueReader reader)
    {
        List<string> words = reader.Words;
        reader.Terms.Replace(TermKind.Address, words);
        List<string>? units = null;
        for (int index = 0; index < words.Count; index++)
        {
            if (Designated(reader, TermKind.Unit, index) is { } unit)
            {
                NoteNumber(reader, Fact.Unit, words[index], Fact.Unit);
                (units ??= []).AddRange([unit, words[index]]);
                words.RemoveAt(index--);
            }
            else if (Designated(reader, TermKind.Box, index) is { } box)
            {
                reader.Note(Fact.Box, words[index]);
                words.Insert(index++, box);
            }
            else if (!Abbreviate(reader, TermKind.StreetType, Fact.StreetType, index) && !Abbreviate(reader, TermKind.Direction, Fact.Direction, index))
            {
                ReadNumberAt(reader, index);
            }
        }

        // Flat A, 12 is 12a.
        if (units is { Count: 2 } && units[1].Length == 1 && Characters.IsLetter(units[1][0]) && words.Count > 0 && Quantities.IsNumber(words[0]))
        {
            words[0] += units[1];
            return;
        }

        words.AddRange(units ?? []);
    }

    /// <summary>Reads a column that holds only house numbers, or only units.</summary>
    public static void ReadNumber(ValueReader reader, Fact kind)
    {
        List<string> words = reader.Words;
        Designated(reader, TermKind.Unit, 0);
        foreach (string word in words)
        {
            if (IsDesignator(word))
            {
                NoteNumber(reader, kind, word, Fact.Unit);
            }
        }

        string joined = string.Concat(words);
        words.Clear();
        words.Add(joined);
    }

    // Takes out the words that announce a number, as in "Suite #4" or "PO Box No 4", and gives their abbreviation.
    private static string? Designated(ValueReader reader, string kind, int start)
    {
        List<string> words = reader.Words;
        string? abbreviation = reader.Terms.At(kind, words, start, out int length);
        int end = start + length;
        if (abbreviation is not null && end < words.Count && (words[end] == "no" || reader.Terms.At(TermKind.Unit, words, end, out _) is not null))
        {
            end++;
        }

        if (abbreviation is null || end >= words.Count || !IsDesignator(words[end]) || IsPostcode(words[end], kind == TermKind.Box))
        {
            return null;
        }

        words.RemoveRange(start, end - start);
        if (start + 1 < words.Count && words[start + 1].Length == 1 && words[start + 1][0] is >= 'a' and <= 'd' && Characters.CountDigits(words[start]) > 0)
        {
            words[start] += words[start + 1];
            words.RemoveAt(start + 1);
        }

        return abbreviation;
    }

    private static bool Abbreviate(ValueReader reader, string kind, Fact fact, int index)
    {
        if (reader.Terms.At(kind, reader.Words, index, out int length) is not { Length: > 0 } abbreviation)
        {
            return false;
        }

        reader.Words.RemoveRange(index + 1, length - 1);
        reader.Words[index] = abbreviation.Replace(" ", "");
        reader.Note(fact, abbreviation);
        return true;
    }

    private static void ReadNumberAt(ValueReader reader, int index)
    {
        string word = reader.Words[index];
        int digits = Characters.CountDigits(word);
        if (!Characters.IsDigit(word[0]))
        {
            if (word.Length == 1 && Characters.IsLetter(word[0]) && index > 0 && Quantities.IsNumber(reader.Words[index - 1]))
            {
                reader.Note(Fact.Unit, word);
            }
        }
        else if (word.Length == digits + 2 && word.Substring(digits) is "st" or "nd" or "rd" or "th")
        {
            // One digit and two letters can also be the end of a British postcode.
            reader.Note(Fact.Ordinal, index + 1 < reader.Words.Count ? word.Substring(0, digits) : null);
        }
        else if (word.Length <= digits + 1 && !IsPostcode(word, index == 0))
        {
            NoteNumber(reader, Fact.House, word, Fact.Unit);
            reader.Note(Fact.Range, index > 0 && IsRange(reader.Words[index - 1], word) ? word : null);
        }
    }

    // 12a is 12 and a, so that it agrees with "Flat A, 12".
    private static void NoteNumber(ValueReader reader, Fact kind, string word, Fact kindOfLetter)
    {
        bool endsInLetter = word.Length > 1 && Characters.CountDigits(word) == word.Length - 1 && Characters.IsLetter(word[word.Length - 1]);
        string number = endsInLetter ? word.Substring(0, word.Length - 1) : word;
        reader.Note(kind, number.TrimStart('0') is { Length: > 0 } trimmed ? trimmed : number);
        reader.Note(kindOfLetter, endsInLetter ? word.Substring(word.Length - 1) : null);
    }

    // Neighbours on one side of a street.
    private static bool IsRange(string first, string last) =>
        Characters.CountDigits(first) == first.Length && Characters.CountDigits(last) == last.Length && first.Length <= LongestHouseNumber
        && Characters.Number(last) - Characters.Number(first) is > 0 and <= WidestRange and int gap && gap % 2 == 0;

    private static bool IsDesignator(string word) => word.Length == 1 || Characters.CountDigits(word) > 0;

    private static bool IsPostcode(string word, bool mayBeLong) => !mayBeLong && Characters.CountDigits(word) > LongestHouseNumber;
}
