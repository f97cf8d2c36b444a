using System.Text;
using ER.Clr.Matching.Cleaning;
using ER.Clr.Text;

namespace ER.Clr.Matching.Reading;

/// <summary>Parts a value into the words that are looked up in the lexicon, keeping the punctuation that its meaning needs.</summary>
public static class ValueWords
{
    /// <summary>Stands as a word where a full name had a comma.</summary>
    internal const string Comma = ",";

    // German and Dutch write the type of a street onto its name.
    private static readonly string[] StreetEndings = ["strasse", "straat", "str", "weg", "platz", "gasse", "allee", "laan"];

    // Japanese, Chinese and Korean write a firm's legal form onto its name.
    private static readonly string[] UnspacedLegalForms = ["株式会社", "有限会社", "合同会社", "股份有限公司", "有限公司", "주식회사"];

    /// <summary>Null when nothing is left.</summary>
    public static string? Of(string value, Comparison comparison, Meaning meaning) => meaning switch
    {
        Meaning.FullName => ValueCleaner.Fit(OfFullName(Markup.Remove(value))),
        Meaning.Organisation => ValueCleaner.Fit(JoinInitials(ValueCleaner.Words(PartLegalForms(Romanisation.ToLatin(Markup.Remove(value)))))),
        Meaning.Address or Meaning.HouseNumber or Meaning.Unit => ValueCleaner.Fit(OfAddress(Markup.Remove(value))),
        Meaning.Product or Meaning.Quantity or Meaning.Variant => ValueCleaner.Fit(OfProduct(Markup.Remove(value))),
        Meaning.Identifier when comparison == Comparison.Code => ValueCleaner.Fit(Identifiers.Words(value)),
        _ => ValueCleaner.Clean(value, comparison),
    };

    /// <summary>The words of a name such as BirthDate, birth_date or address2, without its numbers.</summary>
    public static string? OfColumnName(string name)
    {
        var spaced = new StringBuilder(name.Length * 2);
        for (int index = 0; index < name.Length; index++)
        {
            bool startsWord = index > 0 && IsCapital(name[index])
                && (!IsCapital(name[index - 1]) || (index + 1 < name.Length && name[index + 1] is >= 'a' and <= 'z'));
            spaced.Append(startsWord ? " " : "").Append(Characters.IsDigit(name[index]) ? ' ' : name[index]);
        }

        return ValueCleaner.Clean(spaced.ToString(), Comparison.Name);
    }

    private static bool IsCapital(char character) => character is >= 'A' and <= 'Z';

    private static string OfFullName(string value)
    {
        var words = new StringBuilder(value.Length + 2);
        foreach (string part in Romanisation.ToLatin(value).Split(','))
        {
            if (ValueCleaner.Words(part) is { Length: > 0 } clean)
            {
                words.Append(words.Length == 0 ? "" : " " + Comma + " ").Append(clean);
            }
        }

        return words.ToString();
    }

    private static string PartLegalForms(string name)
    {
        foreach (string form in UnspacedLegalForms)
        {
            if (name.IndexOf(form, StringComparison.Ordinal) >= 0)
            {
                return name.Replace(form, " " + form + " ");
            }
        }

        return name;
    }

    // I.B.M. and L.L.C. are single words.
    private static string JoinInitials(string words)
    {
        var joined = new StringBuilder(words.Length);
        for (int index = 0; index < words.Length; index++)
        {
            if (words[index] != ' ' || !IsInitial(words, index - 1) || !IsInitial(words, index + 1))
            {
                joined.Append(words[index]);
            }
        }

        return joined.ToString();
    }

    private static bool IsInitial(string words, int index) =>
        Characters.IsLetter(words[index]) && (index == 0 || words[index - 1] == ' ') && (index + 1 == words.Length || words[index + 1] == ' ');

    private static string OfAddress(string value)
    {
        // 2/14 High Street is a unit of number 14.
        bool startsWithUnit = value.IndexOf('/') is > 0 and <= 4 and int slash && Characters.CountDigits(new Slice(value, 0, slash)) == slash;
        string normalized = Normalizer.Normalize((startsWithUnit ? "apt " : "") + Romanisation.ToLatin(value).Replace("#", " apt "));
        var words = new StringBuilder(normalized.Length + 2);
        int count = 0;
        foreach (Slice word in new Tokenizer(normalized))
        {
            int cut = CutOfAddressWord(word);
            count += cut == 0 ? 1 : 2;
            if (count <= ValueCleaner.MostWords)
            {
                words.Append(words.Length == 0 ? "" : " ").Append(normalized, word.Start, cut).Append(cut == 0 ? "" : " ");
                words.Append(normalized, word.Start + cut, word.Length - cut);
            }
        }

        return words.ToString();
    }

    // Where Apt4 or Hauptstrasse falls in two, or 0.
    private static int CutOfAddressWord(Slice word)
    {
        int letters = 0;
        while (letters < word.Length && !Characters.IsDigit(word[letters]))
        {
            letters++;
        }

        if (letters < word.Length)
        {
            return letters >= 3 ? letters : 0;
        }

        foreach (string ending in StreetEndings)
        {
            if (word.Length >= ending.Length + 3 && word[word.Length - 1] == ending[ending.Length - 1] && word.EndsWith(ending))
            {
                return word.Length - ending.Length;
            }
        }

        return 0;
    }

    // A number keeps its decimals. Letters that follow it are a word of their own, marked as joined to it, since they may be a unit.
    private static string OfProduct(string value)
    {
        string text = Romanisation.ToLatin(value);
        var words = new StringBuilder(text.Length + 8);
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            end = start;
            while (end < text.Length && !EndsChunk(text, end))
            {
                end++;
            }

            // 1 1/2 is one number.
            end = Fractions.IsMixed(text, start, end) ? Slice.Find(text, ' ', end + 1) : end;
            string chunk = text.Substring(start, end - start).TrimEnd(',', ';', ')');
            string clean = Quantities.Split(chunk) ?? ValueCleaner.Words(chunk) + (IsMarkedPlus(chunk) ? " plus" : "");
            words.Append(words.Length == 0 || clean.Length == 0 ? "" : " ").Append(clean);
        }

        return words.ToString();
    }

    private static bool EndsChunk(string text, int index) => text[index] switch
    {
        ' ' or '\t' or '\r' or '\n' or ';' or '(' or ')' or '[' or ']' or '\u00A0' => true,
        ',' => index == 0 || index + 1 == text.Length || !Characters.IsDigit(text[index - 1]) || !Characters.IsDigit(text[index + 1]),
        _ => false,
    };

    private static bool IsMarkedPlus(string chunk) =>
        chunk.Length > 2 && chunk[chunk.Length - 1] == '+' && Characters.IsLetter(chunk[0]);
}
