namespace ER.Clr.Matching.Cleaning;

/// <summary>The usual postal abbreviations of English street addresses.</summary>
internal static class StreetWords
{
    public static string Abbreviate(string normalized)
    {
        string[] words = normalized.Split(' ');
        bool changed = false;
        for (int index = 0; index < words.Length; index++)
        {
            if (Abbreviation(words[index]) is { } abbreviation)
            {
                words[index] = abbreviation;
                changed = true;
            }
        }

        return changed ? string.Join(" ", words) : normalized;
    }

    private static string? Abbreviation(string word) => word switch
    {
        "street" or "str" or "saint" => "st",
        "road" => "rd",
        "avenue" or "av" => "ave",
        "boulevard" => "blvd",
        "lane" => "ln",
        "drive" => "dr",
        "court" => "ct",
        "place" => "pl",
        "square" => "sq",
        "terrace" => "ter",
        "crescent" => "cres",
        "circle" => "cir",
        "highway" => "hwy",
        "parkway" => "pkwy",
        "suite" => "ste",
        "apartment" => "apt",
        "floor" => "fl",
        "north" => "n",
        "south" => "s",
        "east" => "e",
        "west" => "w",
        _ => null,
    };
}
