using System.Globalization;
using ER.Clr.Text;

namespace ER.Clr.Matching.Cleaning;

/// <summary>A place in decimal degrees: latitude and then longitude, or the other way round in the well-known text POINT(x y).</summary>
internal static class WrittenPoint
{
    private const int LongestSpelling = 80;
    private const double EarthRadius = 6_371_000;

    // About 110 m. Two prices in one cell have fewer decimals.
    private const int FewestDecimals = 3;

    /// <summary>Latitude, a comma and longitude, each to about a metre. Null for anything else, and for 0, 0, which stands for unknown.</summary>
    public static string? Clean(string text)
    {
        if (Parts(text) is not { } parts || Degrees(parts[0], 90) is not { } latitude || Degrees(parts[1], 180) is not { } longitude)
        {
            return null;
        }

        return latitude == 0 && longitude == 0 ? null : Format(latitude) + "," + Format(longitude);
    }

    public static bool IsPoint(string text) =>
        text.IndexOf('.') != text.LastIndexOf('.') && Parts(text) is { } parts && IsPrecise(parts[0]) && IsPrecise(parts[1]) && Clean(text) is not null;

    /// <summary>Of two cleaned points, by the haversine formula.</summary>
    public static double MetresBetween(Slice first, Slice second)
    {
        double firstLatitude = Radians(first, 0), secondLatitude = Radians(second, 0);
        double north = Math.Sin((firstLatitude - secondLatitude) / 2), east = Math.Sin((Radians(first, 1) - Radians(second, 1)) / 2);
        double haversine = (north * north) + (Math.Cos(firstLatitude) * Math.Cos(secondLatitude) * east * east);
        return 2 * EarthRadius * Math.Asin(Math.Min(Math.Sqrt(haversine), 1));
    }

    private static double Radians(Slice point, int place)
    {
        int comma = point.IndexOf(',');
        return comma < 0 ? double.NaN : WrittenNumber.Parse(place == 0 ? point.Part(0, comma) : point.Part(comma + 1)) * Math.PI / 180;
    }

    private static string[]? Parts(string text)
    {
        if (text.Length > LongestSpelling)
        {
            return null;
        }

        bool isWellKnownText = text.StartsWith("POINT", StringComparison.OrdinalIgnoreCase);
        string numbers = isWellKnownText ? text.Substring("POINT".Length) : text;

        // Where a semicolon parts the two, a comma is a decimal mark.
        string[] parts = (numbers.IndexOf(';') >= 0 ? numbers.Replace(',', '.') : numbers)
            .Split([' ', ',', ';', '(', ')', '[', ']', '°'], StringSplitOptions.RemoveEmptyEntries);
        return parts.Length != 2 ? null : isWellKnownText ? [parts[1], parts[0]] : parts;
    }

    private static bool IsPrecise(string number) => number.IndexOf('.') is >= 0 and int point && number.Length - point > FewestDecimals;

    private static decimal? Degrees(string number, int limit) =>
        decimal.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal degrees) && Math.Abs(degrees) <= limit
            ? Math.Round(degrees, 5)
            : null;

    private static string Format(decimal degrees) => degrees == 0 ? "0" : degrees.ToString("0.#####", CultureInfo.InvariantCulture);
}
