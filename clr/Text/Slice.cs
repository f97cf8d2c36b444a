using ER.Clr.Hashing;

namespace ER.Clr.Text;

/// <summary>Part of a string, without a copy. It stands in for a span, which a SAFE assembly cannot use.</summary>
public readonly struct Slice : IEquatable<Slice>, IComparable<Slice>
{
    private readonly string? source;

    public Slice(string source, int start, int length)
    {
        this.source = source;
        Start = start;
        Length = length;
    }

    public string Source => source ?? string.Empty;

    public int Start { get; }

    /// <summary>The length in UTF-16 units.</summary>
    public int Length { get; }

    public bool IsEmpty => Length == 0;

    /// <summary>The index is checked against the whole string only.</summary>
    public char this[int index] => source![Start + index];

    public static implicit operator Slice(string text) => new(text, 0, text.Length);

    public static bool operator ==(Slice left, Slice right) => left.Equals(right);

    public static bool operator !=(Slice left, Slice right) => !left.Equals(right);

    public static bool operator <(Slice left, Slice right) => left.CompareTo(right) < 0;

    public static bool operator <=(Slice left, Slice right) => left.CompareTo(right) <= 0;

    public static bool operator >(Slice left, Slice right) => left.CompareTo(right) > 0;

    public static bool operator >=(Slice left, Slice right) => left.CompareTo(right) >= 0;

    public Slice Part(int start, int length) => new(source!, Start + start, length);

    public Slice Part(int start) => new(source!, Start + start, Length - start);

    /// <summary>Where a character next is, or the text's length. For the few characters of a field, a loop is quicker than the runtime's search.</summary>
    public static int Find(string text, char character, int start)
    {
        while ((uint)start < (uint)text.Length && text[start] != character)
        {
            start++;
        }

        return start;
    }

    public int IndexOf(char character, int start = 0)
    {
        while (start < Length && this[start] != character)
        {
            start++;
        }

        return start < Length ? start : -1;
    }

    public bool StartsWith(Slice prefix) => prefix.Length <= Length && Part(0, prefix.Length).Equals(prefix);

    public bool EndsWith(Slice suffix) => suffix.Length <= Length && Part(Length - suffix.Length).Equals(suffix);

    public int CommonPrefixLength(Slice other)
    {
        string own = source!, others = other.source!;
        int limit = Math.Min(Length, other.Length), ownStart = Start, otherStart = other.Start;
        int length = 0;
        while (length < limit && own[ownStart + length] == others[otherStart + length])
        {
            length++;
        }

        return length;
    }

    public int CommonSuffixLength(Slice other)
    {
        int limit = Math.Min(Length, other.Length);
        int length = 0;
        while (length < limit && this[Length - 1 - length] == other[other.Length - 1 - length])
        {
            length++;
        }

        return length;
    }

    public bool Equals(Slice other) => Length == other.Length && CommonPrefixLength(other) == Length;

    /// <summary>Orders by UTF-16 unit, as a BIN2 collation does.</summary>
    public int CompareTo(Slice other)
    {
        int common = CommonPrefixLength(other);
        return common < Length && common < other.Length ? this[common] - other[common] : Length - other.Length;
    }

    public override bool Equals(object? obj) => obj is Slice other && Equals(other);

    public override int GetHashCode() => (int)StableHash.Of(this);

    public override string ToString() => Source.Substring(Start, Length);
}
