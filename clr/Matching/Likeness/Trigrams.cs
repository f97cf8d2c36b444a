namespace ER.Clr.Matching.Likeness;

/// <summary>A wording's runs of three letters, each as heavy as the word at its middle is rare.</summary>
internal sealed class Trigrams
{
    private const int WeightBits = 8;

    // A trigram in the high bits and its weight in the low ones, sorted.
    private readonly long[] entries;
    private readonly double norm;

    public Trigrams(Wording wording)
    {
        string letters = wording.Letters;
        entries = new long[letters.Length];
        for (int place = 0, word = 0; place < letters.Length; place++)
        {
            word += place == wording.StartOf(word + 1) ? 1 : 0;
            long before = place == 0 ? ' ' : letters[place - 1], after = place + 1 == letters.Length ? ' ' : letters[place + 1];
            int weight = (int)(2 * wording.Words[word].Bits) + 4;
            entries[place] = (((before << 32) | ((long)letters[place] << 16) | after) << WeightBits) | (uint)weight;
            norm += weight * weight;
        }

        Array.Sort(entries);
    }

    public double Cosine(Trigrams other)
    {
        double product = 0;
        for (int a = 0, b = 0; a < entries.Length && b < other.entries.Length;)
        {
            long own = entries[a] >> WeightBits, theirs = other.entries[b] >> WeightBits;
            if (own == theirs)
            {
                product += (entries[a] & byte.MaxValue) * (other.entries[b] & byte.MaxValue);
            }

            a += own <= theirs ? 1 : 0;
            b += theirs <= own ? 1 : 0;
        }

        return product / Math.Max(Math.Sqrt(norm * other.norm), 1);
    }
}
