namespace ER.Cli.Input;

internal static class UniqueName
{
    /// <summary>Adds the name to the set, or else the first of name_2, name_3 and so on that is free, and returns it.</summary>
    public static string Add(string name, ISet<string> taken)
    {
        string candidate = Shorten(name, Limits.NameLength);
        for (int number = 2; !taken.Add(candidate); number++)
        {
            string suffix = $"_{number}";
            candidate = Shorten(name, Limits.NameLength - suffix.Length) + suffix;
        }

        return candidate;
    }

    /// <summary>The first characters of a text, without splitting a surrogate pair.</summary>
    public static string Shorten(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)].TrimEnd();
}
