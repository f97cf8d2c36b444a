namespace ER.Embedded;

/// <summary>Dates and times, as text and by parts.</summary>
internal static class DateFunctions
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly DateTime Origin = new(1900, 1, 1);

    // Only the forms that mean the same under every language setting.
    private static readonly string[] Formats =
    [
        .. from date in (string[])["yyyy-M-d", "yyyyMMdd"]
           from time in (string[])["", " H:mm", " H:mm:ss.FFFFFFF", "THH:mm:ss.FFFFFFF"]
           from zone in (string[])["", "K", " K"]
           select date + time + zone,
    ];

    public static DateTime? Parse(string text, bool isTry) => Read(text, isTry)?.DateTime;

    public static string? ParseOffset(string text, int scale, bool isTry) =>
        Read(text, isTry) is { } value ? FormatOffset(value, scale) : null;

    /// <summary>Rounds to the precision of a type, given as its <see cref="TypeKind"/> and scale.</summary>
    public static DateTime? Round(DateTime value, int kind, int scale)
    {
        double step = (TypeKind)kind switch
        {
            TypeKind.SmallDateTime => TimeSpan.TicksPerMinute,
            TypeKind.DateTime => TimeSpan.TicksPerSecond / 300.0,
            _ => Math.Pow(10, 7 - scale),
        };
        double ticks = Math.Round(value.TimeOfDay.Ticks / step, MidpointRounding.AwayFromZero) * step;
        return value.Date.AddTicks((TypeKind)kind == TypeKind.DateTime ? (long)Math.Round(ticks / 10_000) * 10_000 : (long)ticks);
    }

    public static string Format(DateTime value, string format) => value.ToString(format, Invariant);

    /// <summary>Style 126 leaves out a fraction that is zero.</summary>
    public static string FormatIso(DateTime value, string format) =>
        value.ToString(value.Ticks % TimeSpan.TicksPerSecond == 0 ? format.Split('.')[0] : format, Invariant);

    public static DateTime? Add(string part, int count, DateTime value)
    {
        try
        {
            return part switch
            {
                "year" => value.AddYears(count),
                "month" => value.AddMonths(count),
                _ => value.AddTicks(checked(count * Ticks(part))),
            };
        }
        catch (Exception exception) when (exception is ArgumentOutOfRangeException or OverflowException)
        {
            throw new SqlError(517, "Adding a value to a date column caused an overflow.");
        }
    }

    /// <summary>The number of boundaries crossed.</summary>
    public static long Difference(string part, DateTime start, DateTime end, long limit)
    {
        long crossed = part switch
        {
            "year" => end.Year - start.Year,
            "month" => (12 * (end.Year - start.Year)) + end.Month - start.Month,
            _ => (end.Ticks / Ticks(part)) - (start.Ticks / Ticks(part)),
        };
        return Math.Abs(crossed) <= limit ? crossed : throw new SqlError(535, "The datediff function resulted in an overflow.");
    }

    public static int Part(string part, DateTime value) => part switch
    {
        "year" => value.Year,
        "month" => value.Month,
        "day" => value.Day,
        "hour" => value.Hour,
        "minute" => value.Minute,
        "second" => value.Second,
        "millisecond" => value.Millisecond,
        _ => (value.Millisecond * 1000) + value.Microsecond,
    };

    internal static string PartName(string written) => written.ToLowerInvariant() switch
    {
        "year" or "yy" or "yyyy" => "year",
        "month" or "mm" or "m" => "month",
        "day" or "dd" or "d" => "day",
        "hour" or "hh" => "hour",
        "minute" or "mi" or "n" => "minute",
        "second" or "ss" or "s" => "second",
        "millisecond" or "ms" => "millisecond",
        "microsecond" or "mcs" => "microsecond",
        _ => throw SqlError.Unsupported($"The date part {written}"),
    };

    internal static string TimeFormat(int scale) => scale == 0 ? "HH:mm:ss" : "HH:mm:ss." + new string('f', scale);

    internal static string FormatOffset(DateTimeOffset value, int scale) =>
        value.ToString($"yyyy-MM-dd {TimeFormat(scale)} zzz", Invariant);

    private static DateTimeOffset? Read(string text, bool isTry)
    {
        string trimmed = text.Trim(' ');
        string dated = trimmed.Length == 0 || trimmed.IndexOf(':') is 1 or 2 ? $"{Origin:yyyy-MM-dd} {trimmed}".Trim() : trimmed;
        return DateTimeOffset.TryParseExact(dated, Formats, Invariant, DateTimeStyles.AssumeUniversal, out DateTimeOffset value)
            ? value
            : isTry ? null
            : throw new SqlError(241, $"Conversion failed when converting date and/or time from character string '{text}'.");
    }

    private static long Ticks(string part) => part switch
    {
        "day" => TimeSpan.TicksPerDay,
        "hour" => TimeSpan.TicksPerHour,
        "minute" => TimeSpan.TicksPerMinute,
        "second" => TimeSpan.TicksPerSecond,
        "millisecond" => TimeSpan.TicksPerMillisecond,
        _ => TimeSpan.TicksPerMicrosecond,
    };
}
