using ER.Clr.Text;

namespace ER.Clr.Matching.Packing;

/// <summary>A word of a packed field, with its rarity.</summary>
internal readonly struct Word(Slice text, double bits)
{
    public Slice Text => text;

    public double Bits => bits;

    public static void AddAll(Field field, bool isText, List<Word> words)
    {
        for (int position = 0; position < field.Value.Length;)
        {
            words.Add(Next(field, isText, ref position));
        }
    }

    /// <summary>Reads the word at a place in a field's value. Only a text marks each word, so the words of another value share its rarity.</summary>
    public static Word Next(Field field, bool isText, ref int position)
    {
        Slice value = field.Value;
        int start = position, end = start;
        while (end < value.Length && value[end] != ' ')
        {
            end++;
        }

        position = end + 1;
        return isText ? new Word(value.Part(start + 1, end - start - 1), Rarity.Decode(value[start])) : new Word(value.Part(start, end - start), field.Bits);
    }
}
