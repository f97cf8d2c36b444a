using System.Text;
using ER.Clr.Matching.Packing;
using ER.Clr.Text;

namespace ER.Clr.Matching.Likeness;

/// <summary>The words of some of a record's slots, in order, each with its rarity.</summary>
internal sealed class Wording
{
    /// <summary>The letters of a slot's usage.</summary>
    public const char Names = 'N', Identifies = 'I';

    private const int MostWords = 60;

    private readonly int[] starts;

    /// <summary>The words of a record's name, and perhaps of its other identifying slots.</summary>
    public Wording(Field[] fields, string layout, string uses, bool withOthers)
    {
        foreach (Field field in fields)
        {
            if ((uses[field.Slot] == Names || (withOthers && uses[field.Slot] == Identifies)) && Words.Count < MostWords)
            {
                Word.AddAll(field, Layout.ComparisonOf(layout, field.Slot) == Comparison.Text, Words);
            }
        }

        Letters = Join(out starts);
    }

    public Wording(Field text)
    {
        Word.AddAll(text, isText: true, Words);
        Letters = Join(out starts);
    }

    public List<Word> Words { get; } = [];

    /// <summary>The words run together, so that it does not matter where a writer put the spaces.</summary>
    public string Letters { get; }

    public bool IsEmpty => Words.Count == 0;

    /// <summary>Where a word starts in <see cref="Letters"/>. The place after the last word gives their length.</summary>
    public int StartOf(int word) => starts[word];

    /// <summary>Whether a place in <see cref="Letters"/> is between two words, or between a letter and a digit.</summary>
    public bool IsBoundary(int place) =>
        Array.BinarySearch(starts, place) >= 0 || IsDigit(Letters[place - 1]) != IsDigit(Letters[place]);

    public static bool IsDigit(char character) => character is >= '0' and <= '9';

    public static bool HasDigit(Slice word)
    {
        for (int index = 0; index < word.Length; index++)
        {
            if (IsDigit(word[index]))
            {
                return true;
            }
        }

        return false;
    }

    private string Join(out int[] wordStarts)
    {
        var letters = new StringBuilder();
        wordStarts = new int[Words.Count + 1];
        for (int index = 0; index < Words.Count; index++)
        {
            Slice text = Words[index].Text;
            letters.Append(text.Source, text.Start, text.Length);
            wordStarts[index + 1] = letters.Length;
        }

        return letters.ToString();
    }
}
