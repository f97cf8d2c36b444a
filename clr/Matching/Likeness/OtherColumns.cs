using ER.Clr.Matching.Comparing;
using ER.Clr.Matching.Packing;

namespace ER.Clr.Matching.Likeness;

/// <summary>What the identifying columns other than the name say of a pair. A column says as much as its values are rare.</summary>
internal sealed class OtherColumns
{
    private readonly double mostBits;
    private double signedBits;
    private double allBits;

    public OtherColumns(Field[] left, Field[] right, string layout, string uses, double mostBits)
    {
        this.mostBits = mostBits;
        Wording? leftAll = null, rightAll = null;
        for (int a = 0, b = 0; a < left.Length && b < right.Length;)
        {
            int slot = left[a].Slot, otherSlot = right[b].Slot;
            if (slot == otherSlot && uses[slot] == Wording.Identifies)
            {
                Comparison comparison = Layout.ComparisonOf(layout, slot);
                if (comparison == Comparison.Text)
                {
                    // A brand may stand in its own column on one side and in the name on the other.
                    leftAll ??= new Wording(left, layout, uses, withOthers: true);
                    rightAll ??= new Wording(right, layout, uses, withOthers: true);
                }

                Add(
                    comparison == Comparison.Text
                        ? Math.Sqrt(new Coverage(new Wording(left[a]), rightAll!).Share * new Coverage(new Wording(right[b]), leftAll!).Share)
                        : PairContext.Similarity(ValueComparer.Compare(left[a].Value, right[b].Value, comparison)),
                    Math.Min(left[a].Bits, right[b].Bits));
            }

            a += slot <= otherSlot ? 1 : 0;
            b += otherSlot <= slot ? 1 : 0;
        }
    }

    /// <summary>From -0.5 when all differ to 0.5 when all agree. It stays near 0 while they are few and common.</summary>
    public double Balance => signedBits / Math.Max(allBits, mostBits);

    public double BestAgreement { get; private set; }

    public double WorstDifference { get; private set; }

    private void Add(double similarity, double bits)
    {
        signedBits += (similarity - 0.5) * bits;
        allBits += bits;
        BestAgreement = Math.Max(BestAgreement, similarity * similarity * bits / mostBits);
        WorstDifference = Math.Max(WorstDifference, (1 - similarity) * (1 - similarity) * bits / mostBits);
    }
}
