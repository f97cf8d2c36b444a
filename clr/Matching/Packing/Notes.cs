using ER.Clr.Text;

namespace ER.Clr.Matching.Packing;

/// <summary>
/// What was read from a value when it was cleaned, so that comparing needs no lexicon. Notes stand before the value:
/// a tilde, the letter of its meaning, each fact as its letter, a text and a comma, and a space.
/// </summary>
internal readonly struct Notes
{
    public const char Mark = '~';
    public const char EndOfFact = ',';

    private readonly string source;
    private readonly int start;
    private readonly int length;

    // A bit for each kind that is there, since most that are asked for are not.
    private readonly int kinds;

    public Notes(string source, int start, int end)
    {
        int found = 0;
        for (int index = start + 2; index < end - 1; index++)
        {
            found |= source[index] is >= 'A' and <= 'Z' and char letter ? Bit((Fact)letter) : 0;
        }

        this.source = source;
        this.start = start + 2;
        length = end - start - 3;
        kinds = found;
    }

    /// <summary>The length of the notes that start here, or 0 if none do.</summary>
    public static int LengthAt(string text, int index) => index < text.Length && text[index] == Mark ? Slice.Find(text, ' ', index) + 1 - index : 0;

    /// <summary>Finds the next fact of a kind. <paramref name="position"/> starts at 0. Only the letters of facts are capitals.</summary>
    public bool Next(Fact kind, ref int position, out Slice text)
    {
        int first = Has(kind) ? position : length;
        while (first < length && source[start + first] != (char)kind)
        {
            first++;
        }

        position = first;
        while (position < length && source[start + position] != EndOfFact)
        {
            position++;
        }

        text = first < length ? new Slice(source, start + first + 1, position - first - 1) : default;
        return first < length;
    }

    /// <summary>Empty when there is none.</summary>
    public Slice First(Fact kind)
    {
        int position = 0;
        return Next(kind, ref position, out Slice text) ? text : default;
    }

    public bool Has(Fact kind) => (kinds & Bit(kind)) != 0;

    public bool Has(Fact kind, Slice wanted)
    {
        for (int position = 0; Next(kind, ref position, out Slice text);)
        {
            if (text == wanted)
            {
                return true;
            }
        }

        return false;
    }

    public bool Shares(Fact kind, Notes other)
    {
        for (int position = 0; Next(kind, ref position, out Slice text);)
        {
            if (other.Has(kind, text))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether these have a fact of the kind that the others lack.</summary>
    public bool Exceeds(Fact kind, Notes other)
    {
        for (int position = 0; Next(kind, ref position, out Slice text);)
        {
            if (!other.Has(kind, text))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Saying less is no conflict: each side must have a fact of the kind that the other lacks.</summary>
    public bool Conflicts(Fact kind, Notes other) => (kinds & other.kinds & Bit(kind)) != 0 && Exceeds(kind, other) && other.Exceeds(kind, this);

    private static int Bit(Fact kind) => 1 << (kind - (Fact)'A');
}
