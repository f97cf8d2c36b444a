using ER.Clr.Text;

namespace ER.Clr.Matching.Cleaning;

/// <summary>Tests on ASCII only: the runtime's own depend on its version of Unicode.</summary>
internal static class Characters
{
    public static bool IsDigit(char character) => character is >= '0' and <= '9';

    public static bool IsLetter(char character) => character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    public static int CountDigits(Slice text)
    {
        int count = 0;
        for (int index = 0; index < text.Length; index++)
        {
            count += IsDigit(text[index]) ? 1 : 0;
        }

        return count;
    }

    public static string Digits(string text)
    {
        int count = CountDigits(text);
        if (count == text.Length)
        {
            return text;
        }

        var digits = new char[count];
        for (int index = 0, length = 0; length < count; index++)
        {
            digits[length] = text[index];
            length += IsDigit(text[index]) ? 1 : 0;
        }

        return new string(digits);
    }

    /// <summary>The value of a short run of digits.</summary>
    public static int Number(Slice digits)
    {
        int number = 0;
        for (int index = 0; index < digits.Length; index++)
        {
            number = (number * 10) + (digits[index] - '0');
        }

        return number;
    }
}
