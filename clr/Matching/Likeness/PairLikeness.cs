using ER.Clr.Matching.Packing;

namespace ER.Clr.Matching.Likeness;

/// <summary>How alike the names of two packed records are, in several ways that need no training.</summary>
internal static class PairLikeness
{
    // In a longer text, a word that each side lacks is mere chatter.
    private const int ShortName = 8;

    /// <summary>The features before <see cref="Feature.Constant"/>.</summary>
    public static string Measure(string first, string second, string layout, string uses, int records)
    {
        // The result must not depend on which record was loaded first.
        bool isInOrder = string.CompareOrdinal(first, second) <= 0;
        Field[] left = RecordPacker.Unpack(isInOrder ? first : second), right = RecordPacker.Unpack(isInOrder ? second : first);
        Wording leftName = new(left, layout, uses, withOthers: false), rightName = new(right, layout, uses, withOthers: false);
        var features = new double[(int)Feature.Constant];
        double mostBits = Math.Log(2.0 * Math.Max(records, 100), 2);
        if (!leftName.IsEmpty && !rightName.IsEmpty)
        {
            MeasureNames(leftName, rightName, mostBits, features);
        }

        double likeness = (0.4 * features[(int)Feature.Words]) + (0.35 * features[(int)Feature.Letters]) + (0.25 * features[(int)Feature.Contained]);
        var others = new OtherColumns(left, right, layout, uses, mostBits);
        features[(int)Feature.OtherColumns] = others.Balance;
        features[(int)Feature.BestOther] = others.BestAgreement;
        features[(int)Feature.WorstOther] = others.WorstDifference;

        // Among rivals with one name, the other columns must decide.
        features[(int)Feature.Likeness] = likeness * (1 + (0.4 * features[(int)Feature.OtherColumns]));
        return Vectors.Encode(features);
    }

    private static void MeasureNames(Wording left, Wording right, double mostBits, double[] features)
    {
        Coverage a = new(left, right), b = new(right, left);
        int longest = Math.Max(left.Words.Count, right.Words.Count);
        features[(int)Feature.Words] = Math.Sqrt(a.Share * b.Share);
        features[(int)Feature.Letters] = new Trigrams(left).Cosine(new Trigrams(right));
        features[(int)Feature.Contained] = Math.Max(a.Share, b.Share);
        features[(int)Feature.SharedRarity] = Math.Min(1, (a.SharedBits + b.SharedBits) / (6 * mostBits));
        features[(int)Feature.BothLack] = Math.Min(a.RarestLacking, b.RarestLacking) / mostBits;
        features[(int)Feature.EitherLacks] = Math.Max(a.RarestLacking, b.RarestLacking) / mostBits;
        features[(int)Feature.SwappedWord] = a.LacksWord && b.LacksWord ? Math.Min(1, Math.Pow((double)ShortName / longest, 3)) : 0;
        features[(int)Feature.SharedCode] = Math.Min(a.CodeShared, b.CodeShared) / mostBits;
        features[(int)Feature.CodesDiffer] = a.LacksCode && b.LacksCode ? 1 : 0;
        features[(int)Feature.FirstWord] = (a.FirstWord + b.FirstWord) / 2;
        features[(int)Feature.SameName] = left.Letters == right.Letters ? 1 : 0;
        features[(int)Feature.SameModel] = a.Model is null || b.Model is null ? 0 : (2 * Math.Max(a.Model.Value, b.Model.Value)) - 1;
    }
}
