namespace ER.Clr.Text;

/// <summary>A run of words in a text. Words and characters are counted from 0.</summary>
public sealed class Phrase(int firstWord, int wordCount, int start, int length, long hash, bool isWhole)
{
    public int FirstWord => firstWord;

    public int WordCount => wordCount;

    public int Start => start;

    public int Length => length;

    /// <summary>The same for any spelling that normalises to the same words.</summary>
    public long Hash => hash;

    public bool IsWhole => isWhole;
}
