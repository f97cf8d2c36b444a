using System.Collections;
using System.Text;
using System.Text.Json;

namespace ER.Embedded;

/// <summary>JSON functions, with lax paths made of names and indexes.</summary>
internal static class JsonFunctions
{
    private static readonly JsonDocumentOptions Options = new() { MaxDepth = 128 };

    public static int IsJson(string json) => TryParse(json) is null ? 0 : 1;

    public static string? Value(string json, string path, int limit) =>
        Follow(Parse(json), path) is { } found && !IsContainer(found) && AsText(found) is { } text && text.Length <= limit
            ? text
            : null;

    public static string? Fragment(string json, string path) =>
        Follow(Parse(json), path) is { } found && IsContainer(found) ? AsText(found) : null;

    /// <summary>OPENJSON's key, value and type.</summary>
    public static IEnumerable Open(string json, string path) => Follow(Parse(json), path) switch
    {
        { ValueKind: JsonValueKind.Object } found => found.EnumerateObject().Select(property => Row(property.Name, property.Value)),
        { ValueKind: JsonValueKind.Array } found =>
            found.EnumerateArray().Select((item, index) => Row(index.ToString(CultureInfo.InvariantCulture), item)),
        _ => [],
    };

    /// <summary>The rows of OPENJSON WITH, each wrapped in an array so that a bare value is a document too.</summary>
    public static IEnumerable Items(string json, string path) => Follow(Parse(json), path) switch
    {
        { ValueKind: JsonValueKind.Object } found => (object[][])[[$"[{found.GetRawText()}]"]],
        { ValueKind: JsonValueKind.Array } found =>
            found.EnumerateArray().Select(item => new object[] { $"[{item.GetRawText()}]" }),
        _ => Array.Empty<object>(),
    };

    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (char character in text)
        {
            int named = "\"\\/\b\f\n\r\t".IndexOf(character, StringComparison.Ordinal);
            _ = named >= 0 ? escaped.Append('\\').Append("\"\\/bfnrt"[named])
                : character < ' ' ? escaped.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}")
                : escaped.Append(character);
        }

        return escaped.ToString();
    }

    private static object?[] Row(string key, JsonElement value) =>
    [
        key,
        AsText(value),
        value.ValueKind switch
        {
            JsonValueKind.Null => 0,
            JsonValueKind.String => 1,
            JsonValueKind.Number => 2,
            JsonValueKind.Array => 4,
            JsonValueKind.Object => 5,
            _ => 3,
        },
    ];

    private static bool IsContainer(JsonElement element) => element.ValueKind is JsonValueKind.Object or JsonValueKind.Array;

    private static string? AsText(JsonElement element) =>
        element.ValueKind is JsonValueKind.String or JsonValueKind.Null ? element.GetString() : element.GetRawText();

    private static JsonElement Parse(string json) =>
        TryParse(json) ?? throw new SqlError(13609, "JSON text is not properly formatted.");

    private static JsonElement? TryParse(string json)
    {
        try
        {
            return JsonElement.Parse(json, Options) is var root && IsContainer(root) ? root : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static JsonElement? Follow(JsonElement root, string path)
    {
        JsonElement? current = root;
        string rest = path.StartsWith('$') ? path[1..] : throw BadPath(path);
        while (rest.Length > 0)
        {
            int end;
            if (rest[0] == '[' && (end = rest.IndexOf(']') + 1) > 0
                && int.TryParse(rest[1..(end - 1)], NumberStyles.None, null, out int index))
            {
                current = current is { ValueKind: JsonValueKind.Array } array && index < array.GetArrayLength()
                    ? array[index]
                    : null;
            }
            else if (rest.StartsWith(".\"", StringComparison.Ordinal) && (end = rest.IndexOf('"', 2) + 1) > 0)
            {
                current = Property(current, rest[2..(end - 1)]);
            }
            else
            {
                end = 1 + rest.Skip(1).TakeWhile(character => char.IsLetterOrDigit(character) || character == '_').Count();
                current = rest[0] == '.' && end > 1 ? Property(current, rest[1..end]) : throw BadPath(path);
            }

            rest = rest[end..];
        }

        return current;
    }

    // The first of several properties with one name wins.
    private static JsonElement? Property(JsonElement? parent, string name) => parent is { ValueKind: JsonValueKind.Object } found
        ? found.EnumerateObject().Where(property => property.NameEquals(name)).Select(property => (JsonElement?)property.Value)
            .FirstOrDefault()
        : null;

    private static SqlError BadPath(string path) => new(13607, $"JSON path '{path}' is not properly formatted.");
}
