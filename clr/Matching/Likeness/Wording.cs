using System.Text;
using ER.Clr.Matching.Packing;
using ER.Clr.Text;

namespace ER.Clr.Matching.Likeness;

/// <summary>The words of some of a record's slots, in order, each with its rarity.</summary>
internal sealed class Wording
{
    private const int MostWords = 60;

    private readonly int[] starts;

    /// <param name="uses">One letter a slot.</param>
    /// <param name="wanted">The letters of the slots to take.</param>
    public Wording(Field[] fields, string layout, string uses, string wanted)
    {
        foreach (Field field in fields)
        {
            if (wanted.IndexOf(uses[field.Slot]) >= 0 && Words.Count < MostWords)
            {
                Word.AddAll(field, layout[field.Slot] == (char)Comparison.Text, Words);
            }
        }

        var letters = new StringBuilder();
        starts = new int[Words.Count + 1];
        for (int index = 0; index < Words.Count; index++)
        {
            Slice text = Words[index].Text;
            letters.Append(text.Source, text.Start, text.Length);
            starts[index + 1] = letters.Length;
        }

        Letters = letters.ToString();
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
}
