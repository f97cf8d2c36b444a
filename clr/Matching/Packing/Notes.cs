using ER.Clr.Text;

namespace ER.Clr.Matching.Packing;

/// <summary>
/// What was read from a value when it was cleaned, so that comparing needs no lexicon. Notes stand before the value:
/// a tilde, the letter of its meaning, each fact as its letter, a text and a comma, and a space.
/// </summary>
internal readonly struct Notes(string source, int start, int end)
{
    public const char Mark = '~';
    public const char EndOfFact = ',';

    private readonly Slice facts = new(source, start + 2, end - start - 3);

    /// <summary>The length of the notes that start here, or 0 if none do.</summary>
    public static int LengthAt(string text, int index) => index < text.Length && text[index] == Mark ? text.IndexOf(' ', index) + 1 - index : 0;

    /// <summary>Finds the next fact of a kind. <paramref name="position"/> starts at 0.</summary>
    public bool Next(Fact kind, ref int position, out Slice text)
    {
        while (position < facts.Length)
        {
            int first = position;
            position = facts.IndexOf(EndOfFact, first) + 1;
            if (facts[first] == (char)kind)
            {
                text = facts.Part(first + 1, position - first - 2);
                return true;
            }
        }

        text = default;
        return false;
    }

    /// <summary>Empty when there is none.</summary>
    public Slice First(Fact kind)
    {
        int position = 0;
        return Next(kind, ref position, out Slice text) ? text : default;
    }

    public bool Has(Fact kind) => !First(kind).IsEmpty;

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
    public bool Conflicts(Fact kind, Notes other) => Exceeds(kind, other) && other.Exceeds(kind, this);
}
