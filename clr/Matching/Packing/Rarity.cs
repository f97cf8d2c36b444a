namespace ER.Clr.Matching.Packing;

/// <summary>How unlikely another record is to share a value by chance, in bits. It is stored as one character, in half bits.</summary>
internal static class Rarity
{
    private const char Zero = '0';
    private const int MostHalfBits = 64;

    // The two records being compared do not count, and a value seen nowhere else still has some chance.
    private const double Unseen = 0.5;

    // A tiny table is a sample of a larger world, so its unrepeated values are rarer than its size alone would say.
    private const int FewestRecords = 100;

    public static char Encode(int recordsWithValue, int records)
    {
        double chance = ((double)Math.Max(recordsWithValue - 2, 0) / Math.Max(records, 1)) + (Unseen / Math.Max(records, FewestRecords));
        int halfBits = (int)Math.Round(-2 * Math.Log(chance) / Math.Log(2));
        return (char)(Zero + Math.Min(Math.Max(halfBits, 0), MostHalfBits));
    }

    /// <summary>Counts up to 9 are kept as they are, and larger ones roughly.</summary>
    public static char EncodeCopies(int copies) => (char)(Zero + (copies < 10 ? copies : 10 + (int)(Math.Log(copies / 9.9) / Math.Log(2))));

    public static int DecodeCopies(char code) => code - Zero < 10 ? code - Zero : 10 << Math.Min(code - Zero - 10, 20);

    public static double Decode(char code) => (code - Zero) / 2.0;
}
