using System.Text;

namespace ER.Embedded;

/// <summary>A string measured in UTF-16 units, as SQL Server's are, that stays in DuckDB's memory while it is ASCII.</summary>
internal readonly unsafe struct Text
{
    private readonly byte* start;
    private readonly int byteCount;
    private readonly string? decoded;

    public Text(byte* start, int byteCount)
    {
        this.start = start;
        this.byteCount = byteCount;
    }

    public Text(string decoded) => this.decoded = decoded;

    public ReadOnlySpan<byte> Bytes => decoded is null ? new ReadOnlySpan<byte>(start, byteCount) : Encoding.UTF8.GetBytes(decoded);

    public int Length => decoded?.Length ?? (Ascii.IsValid(Bytes) ? byteCount : Encoding.UTF8.GetCharCount(Bytes));

    /// <summary>The part of the range that lies within the text.</summary>
    public Text Slice(long offset, long count)
    {
        if (offset == 0 && decoded is null && count >= byteCount)
        {
            return this;
        }

        string? whole = decoded ?? (Ascii.IsValid(Bytes) ? null : ToString());
        int length = whole?.Length ?? byteCount;
        int from = (int)Math.Clamp(offset, 0, length);
        int to = (int)Math.Clamp(offset + Math.Min(count, int.MaxValue), from, length);
        return whole is null ? new Text(start + from, to - from) : new Text(whole[from..to]);
    }

    public Text TrimEnd() => decoded is null ? new Text(start, Bytes.TrimEnd((byte)' ').Length) : new Text(decoded.TrimEnd(' '));

    public Text TrimStart()
    {
        if (decoded is not null)
        {
            return new Text(decoded.TrimStart(' '));
        }

        int kept = Bytes.TrimStart((byte)' ').Length;
        return new Text(start + byteCount - kept, kept);
    }

    public override string ToString() => decoded ?? Encoding.UTF8.GetString(Bytes);
}
