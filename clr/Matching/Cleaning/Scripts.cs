namespace ER.Clr.Matching.Cleaning;

/// <summary>Names the script that a value is written in.</summary>
internal static class Scripts
{
    /// <summary>That of its first letter outside Latin. Null without letters.</summary>
    public static string? Of(string text)
    {
        string? script = null;
        foreach (char character in text)
        {
            if (OtherThanLatin(character) is { } other)
            {
                return other;
            }

            script = Characters.IsLetter(character) ? "Latin" : script;
        }

        return script;
    }

    private static string? OtherThanLatin(char character) => character switch
    {
        >= '\u0386' and <= '\u03FF' => "Greek",
        >= '\u0400' and <= '\u052F' => "Cyrillic",
        >= '\u0530' and <= '\u058F' => "Armenian",
        >= '\u0590' and <= '\u05FF' => "Hebrew",
        (>= '\u0600' and <= '\u06FF') or (>= '\u0750' and <= '\u077F') => "Arabic",
        >= '\u0900' and <= '\u097F' => "Devanagari",
        >= '\u0980' and <= '\u09FF' => "Bengali",
        >= '\u0A00' and <= '\u0A7F' => "Gurmukhi",
        >= '\u0A80' and <= '\u0AFF' => "Gujarati",
        >= '\u0B00' and <= '\u0B7F' => "Odia",
        >= '\u0B80' and <= '\u0BFF' => "Tamil",
        >= '\u0C00' and <= '\u0C7F' => "Telugu",
        >= '\u0C80' and <= '\u0CFF' => "Kannada",
        >= '\u0D00' and <= '\u0D7F' => "Malayalam",
        >= '\u0D80' and <= '\u0DFF' => "Sinhala",
        >= '\u0E00' and <= '\u0E7F' => "Thai",
        >= '\u0E80' and <= '\u0EFF' => "Lao",
        >= '\u0F00' and <= '\u0FFF' => "Tibetan",
        >= '\u1000' and <= '\u109F' => "Myanmar",
        >= '\u10A0' and <= '\u10FF' => "Georgian",
        >= '\u1200' and <= '\u139F' => "Ethiopic",
        >= '\u1780' and <= '\u17FF' => "Khmer",
        (>= '\u3040' and <= '\u30FF') or (>= '\u3400' and <= '\u9FFF') or (>= '\uFF66' and <= '\uFF9F') => "Chinese or Japanese",
        >= '\uAC00' and <= '\uD7AF' => "Korean",
        _ => null,
    };
}
