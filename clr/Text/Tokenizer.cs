namespace ER.Clr.Text;

/// <summary>
/// Walks the tokens of normalised text without allocating: <c>foreach (Slice token in new Tokenizer(text))</c>.
/// A token is a word. Scripts written without spaces give overlapping pairs of characters instead.
/// </summary>
public struct Tokenizer
{
    private const int FirstUnspaced = 0x0E00;

    private readonly Slice text;
    private int position;

    public Tokenizer(Slice normalized)
    {
        text = normalized;
    }

    public Slice Current { get; private set; }

    /// <summary>The tokens of normalised text, in order, repeats included.</summary>
    public static List<Slice> Split(Slice normalized)
    {
        var tokens = new List<Slice>();
        foreach (Slice token in new Tokenizer(normalized))
        {
            tokens.Add(token);
        }

        return tokens;
    }

    /// <summary>Whether the code point is of a script in which spaces do not reliably part names and words.</summary>
    public static bool IsUnspaced(int codePoint) => codePoint is
        (>= FirstUnspaced and <= 0x0EFF) // Thai, Lao
        or (>= 0x1000 and <= 0x109F) // Myanmar
        or (>= 0x1780 and <= 0x17FF) // Khmer
        or (>= 0x2E80 and <= 0xA4CF) // Han, kana, Bopomofo, Yi
        or (>= 0xAC00 and <= 0xD7AF) // Hangul
        or (>= 0xF900 and <= 0xFAFF) // Han compatibility forms
        or (>= 0x20000 and <= 0x3FFFF); // rare Han

    public readonly Tokenizer GetEnumerator() => this;

    public bool MoveNext()
    {
        while (position < text.Length && text[position] == ' ')
        {
            position++;
        }

        if (position == text.Length)
        {
            return false;
        }

        Current = IsUnspacedAt(position) ? ReadBigram() : ReadWord();
        return true;
    }

    private Slice ReadWord()
    {
        int start = position;
        while (position < text.Length && text[position] != ' ' && !IsUnspacedAt(position))
        {
            position++;
        }

        return text.Part(start, position - start);
    }

    private Slice ReadBigram()
    {
        int start = position;
        int second = CodePoints.Next(text, start);
        int end = IsUnspacedAt(second) ? CodePoints.Next(text, second) : second;
        position = IsUnspacedAt(end) ? second : end;
        return text.Part(start, end - start);
    }

    private readonly bool IsUnspacedAt(int index) =>
        index < text.Length && text[index] >= FirstUnspaced && IsUnspaced(CodePoints.At(text, index));
}
