using System.Globalization;
using System.Text;

namespace ER.Clr.Text;

/// <summary>
/// Writes a float as .NET 10's format G does, from its exact digits with halves going to even.
/// .NET Framework rounds halves up, so with its own formatting a server would load other text than the embedded engine.
/// </summary>
public static class FloatText
{
    private const int MostDigits = 17;
    private const int LimbDigits = 9;
    private const int LimbSize = 1_000_000_000;

    public static string Write(double value, int digits)
    {
        if (digits is < 1 or > MostDigits)
        {
            throw new ArgumentOutOfRangeException(nameof(digits), "A float has from 1 to 17 significant digits.");
        }

        if (value == 0 || double.IsNaN(value) || double.IsInfinity(value))
        {
            return value == 0 ? "0" : value.ToString(CultureInfo.InvariantCulture);
        }

        string exact = ExactDigits(Math.Abs(value), out int decimals);
        string rounded = Round(exact, digits);
        int exponent = exact.Length - decimals - 1 + (rounded.Length > digits ? 1 : 0);
        return (value < 0 ? "-" : "") + PlacePoint(rounded.TrimEnd('0'), exponent, digits);
    }

    // The value is m * 2^e, which for a negative e is m * 5^-e with -e decimals.
    private static string ExactDigits(double value, out int decimals)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        int biased = (int)(bits >> 52);
        long mantissa = (bits & ((1L << 52) - 1)) | (biased == 0 ? 0 : 1L << 52);
        int power = Math.Max(biased, 1) - 1075;
        decimals = Math.Max(-power, 0);

        var limbs = new List<long> { mantissa % LimbSize, mantissa / LimbSize };
        for (int left = Math.Abs(power); left > 0;)
        {
            long factor = 1;
            for (; left > 0 && factor < LimbSize / 5; left--)
            {
                factor *= power < 0 ? 5 : 2;
            }

            Multiply(limbs, factor);
        }

        var text = new StringBuilder();
        for (int index = limbs.Count - 1; index >= 0; index--)
        {
            text.Append(limbs[index].ToString(CultureInfo.InvariantCulture).PadLeft(LimbDigits, '0'));
        }

        return text.ToString().TrimStart('0');
    }

    private static void Multiply(List<long> limbs, long factor)
    {
        long carry = 0;
        for (int index = 0; index < limbs.Count; index++)
        {
            carry += limbs[index] * factor;
            limbs[index] = carry % LimbSize;
            carry /= LimbSize;
        }

        if (carry > 0)
        {
            limbs.Add(carry);
        }
    }

    // One digit longer when the nines carry over.
    private static string Round(string exact, int digits)
    {
        if (exact.Length <= digits)
        {
            return exact;
        }

        long kept = long.Parse(exact.Substring(0, digits), CultureInfo.InvariantCulture);
        int againstHalf = string.CompareOrdinal(exact.Substring(digits).TrimEnd('0'), "5");
        return (againstHalf > 0 || (againstHalf == 0 && kept % 2 == 1) ? kept + 1 : kept).ToString(CultureInfo.InvariantCulture);
    }

    private static string PlacePoint(string figures, int exponent, int digits)
    {
        if (exponent < -4 || exponent >= digits)
        {
            return PlacePoint(figures, 0, digits) + exponent.ToString(@"\E+00;\E-00", CultureInfo.InvariantCulture);
        }

        if (exponent < 0)
        {
            return "0." + new string('0', -exponent - 1) + figures;
        }

        return figures.Length > exponent + 1 ? figures.Insert(exponent + 1, ".") : figures.PadRight(exponent + 1, '0');
    }
}
