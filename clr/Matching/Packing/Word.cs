using ER.Clr.Text;

namespace ER.Clr.Matching.Packing;

/// <summary>A word of a packed field, with its rarity.</summary>
internal readonly struct Word(Slice text, double bits)
{
    public Slice Text => text;

    public double Bits => bits;

    /// <summary>Adds a field's words. Only a text marks each word, so the words of another value share its rarity.</summary>
    public static void AddAll(Field field, bool isText, List<Word> words)
    {
        Slice value = field.Value;
        for (int start = 0; start < value.Length;)
        {
            int end = value.IndexOf(' ', start);
            end = end < 0 ? value.Length : end;
            words.Add(isText
                ? new Word(value.Part(start + 1, end - start - 1), Rarity.Decode(value[start]))
                : new Word(value.Part(start, end - start), field.Bits));
            start = end + 1;
        }
    }
}
