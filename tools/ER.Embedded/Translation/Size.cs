using System.Numerics;

namespace ER.Embedded;

/// <summary>What is known of the number of rows in a part of a query. It only ever decides how a join is written.</summary>
/// <param name="Most">A bound.</param>
/// <param name="Likely">A guess.</param>
internal readonly record struct Size(double Most, double Likely)
{
    public static readonly Size Unknown = new(double.PositiveInfinity, double.PositiveInfinity);
    public static readonly Size One = new(1, 1);

    /// <summary>Rounded up to a power of four, so that tables of much the same size give a statement the same text.</summary>
    public static Size Of(long rows)
    {
        double rounded = Math.Pow(4, (BitOperations.Log2((ulong)Math.Max(rows, 16) - 1) / 2) + 1);
        return new Size(rounded, rounded);
    }

    /// <summary>After each row has become a list of rows.</summary>
    public Size Unnested => new(double.PositiveInfinity, 8 * Likely);

    /// <summary>There are seldom more groups than rows in the largest table.</summary>
    public Size Grouped(long largestTable) => double.IsFinite(Likely) ? this with { Likely = Math.Min(Likely, Of(largestTable).Likely) } : this;

    public Size Plus(Size other) => new(Most + other.Most, Likely + other.Likely);

    public Size Times(Size other) => new(Most * other.Most, Likely * other.Likely);

    /// <summary>After a join on equal values.</summary>
    public Size Matched(Size other) => new(Most * other.Most, Math.Max(Likely, other.Likely));
}
