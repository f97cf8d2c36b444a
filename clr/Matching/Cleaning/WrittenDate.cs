using System.Globalization;
using ER.Clr.Text;

namespace ER.Clr.Matching.Cleaning;

/// <summary>A date in one of its usual spellings. Its parts are not checked, since a mistyped date is still worth comparing.</summary>
internal sealed class WrittenDate
{
    private const int LongestSpelling = 40;

    // Two-digit years below this are in the 2000s. It is fixed so that results do not change with today's date.
    private const int CenturyPivot = 30;

    private static readonly string[] Months =
        ["january", "february", "march", "april", "may", "june", "july", "august", "september", "october", "november", "december"];

    private WrittenDate(int year, int month, int day, bool isOrderUnknown, bool hasTime)
    {
        Year = year;
        Month = month;
        Day = day;
        IsOrderUnknown = isOrderUnknown;
        HasTime = hasTime;
    }

    public int Year { get; }

    /// <summary>When <see cref="IsOrderUnknown"/>, the first number as written.</summary>
    public int Month { get; }

    public int Day { get; }

    /// <summary>Whether it is two numbers and then the year, which some countries write day first.</summary>
    public bool IsOrderUnknown { get; }

    /// <summary>Whether it has a time of day other than midnight.</summary>
    public bool HasTime { get; }

    public bool IsPossible =>
        Year is >= 1000 and <= 2200 && Math.Min(Month, Day) >= 1 && (IsOrderUnknown ? Math.Min(Month, Day) : Month) <= 12
        && Math.Max(Month, Day) <= 31;

    public static WrittenDate? Parse(string text)
    {
        if (text.Length is < 6 or > LongestSpelling)
        {
            return null;
        }

        int end = EndOfDate(text);
        var numbers = new Slice[3];
        int count = 0;
        int month = 0;
        for (int position = 0; position < end;)
        {
            Slice run = RunAt(text, position, end);
            position += run.Length;
            if (Characters.IsDigit(run[0]))
            {
                if (count == numbers.Length)
                {
                    return null;
                }

                numbers[count++] = run;
            }
            else if (Characters.IsLetter(run[0]) && run.Length > 2)
            {
                month = MonthNamed(run);
                if (month == 0)
                {
                    return null;
                }
            }
        }

        return Assemble(numbers, count, month, HasTimeOfDay(text, end));
    }

    /// <summary>The date as yyyymmdd.</summary>
    public string Format(bool dayFirst)
    {
        bool swap = IsOrderUnknown && (Month > 12 || (dayFirst && Day <= 12));
        int number = (Year * 10000) + ((swap ? Day : Month) * 100) + (swap ? Month : Day);
        return number.ToString("D8", CultureInfo.InvariantCulture);
    }

    private static WrittenDate? Assemble(Slice[] numbers, int count, int month, bool hasTime)
    {
        Slice first = numbers[0], second = numbers[1], third = numbers[2];
        if (month > 0 && count == 2)
        {
            return first.Length == 4 ? Of(first, month, second, false, hasTime) : Of(second, month, first, false, hasTime);
        }

        if (month == 0 && count == 1 && first.Length == 8)
        {
            return Of(first.Part(0, 4), Characters.Number(first.Part(4, 2)), first.Part(6, 2), false, hasTime);
        }

        if (month > 0 || count != 3 || second.Length > 2)
        {
            return null;
        }

        return first.Length == 4 ? Of(first, Characters.Number(second), third, false, hasTime)
            : first.Length <= 2 ? Of(third, Characters.Number(first), second, true, hasTime)
            : null;
    }

    private static WrittenDate? Of(Slice year, int month, Slice day, bool isOrderUnknown, bool hasTime)
    {
        if (year.Length is not (2 or 4) || day.Length > 2)
        {
            return null;
        }

        int number = Characters.Number(year);
        int century = year.Length == 4 ? 0 : number < CenturyPivot ? 2000 : 1900;
        return new WrittenDate(century + number, month, Characters.Number(day), isOrderUnknown, hasTime);
    }

    private static int EndOfDate(string text)
    {
        int end = text.IndexOf(':');
        if (end < 0)
        {
            return text.Length;
        }

        while (end > 0 && Characters.IsDigit(text[end - 1]))
        {
            end--;
        }

        return end;
    }

    private static bool HasTimeOfDay(string text, int start)
    {
        for (int index = start; index < text.Length && (text[index] is ':' or '.' || Characters.IsDigit(text[index])); index++)
        {
            if (text[index] is >= '1' and <= '9')
            {
                return !text.EndsWith("12:00:00 AM", StringComparison.Ordinal) && !text.EndsWith("12:00AM", StringComparison.Ordinal);
            }
        }

        return false;
    }

    private static Slice RunAt(string text, int start, int limit)
    {
        int end = start + 1;
        while (end < limit
            && (Characters.IsDigit(text[start]) ? Characters.IsDigit(text[end]) : Characters.IsLetter(text[start]) && Characters.IsLetter(text[end])))
        {
            end++;
        }

        return new Slice(text, start, end - start);
    }

    private static int MonthNamed(Slice word)
    {
        string name = Normalizer.Normalize(word.ToString());
        for (int index = 0; index < Months.Length; index++)
        {
            if (Months[index].StartsWith(name, StringComparison.Ordinal))
            {
                return index + 1;
            }
        }

        return 0;
    }
}
