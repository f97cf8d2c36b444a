using System.Globalization;

namespace ER.Clr.Matching.Packing;

/// <summary>
/// A layout has one character for each slot. Its low byte is the letter of the slot's <see cref="Comparison"/>. Its high byte is 0,
/// or the number from 1 of the text slot in which other sources keep this one's values, as they keep a postcode in an address.
/// </summary>
public static class Layout
{
    private const int WholeShift = 8;

    /// <param name="slots">Such as <c>2=Code=1,1=Text</c>, in any order: each slot, its comparison, and any whole.</param>
    public static string Pack(string slots)
    {
        string[] entries = slots.Split(',');
        var layout = new char[entries.Length];
        foreach (string entry in entries)
        {
            string[] parts = entry.Split('=');
            int whole = parts.Length > 2 ? int.Parse(parts[2], CultureInfo.InvariantCulture) : 0;
            layout[int.Parse(parts[0], CultureInfo.InvariantCulture) - 1] = (char)((int)Comparisons.Parse(parts[1]) | (whole << WholeShift));
        }

        return new string(layout);
    }

    internal static Comparison ComparisonOf(string layout, int slot) => (Comparison)(layout[slot] & byte.MaxValue);

    /// <summary>From 0, or -1 for a slot that is part of none.</summary>
    internal static int WholeOf(string layout, int slot) => (layout[slot] >> WholeShift) - 1;
}
