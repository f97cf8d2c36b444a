using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ER.Cli.Input;

/// <summary>The objects of JSON Lines or of a JSON array, as rows under a row of every key that any of them has.</summary>
internal sealed partial class JsonFile
{
    private static readonly JsonSerializerOptions Lenient = new() { AllowTrailingCommas = true };

    private readonly TextFile file;
    private readonly bool isArray;
    private readonly string? wrappedIn;
    private readonly OrderedDictionary<string, bool> columns = [];

    public JsonFile(TextFile file, ReadSettings settings)
    {
        this.file = file;
        isArray = file.Sample.AsSpan().TrimStart() is ['[', ..];
        if (!isArray && Values().Take(2).ToList() is [var only] && (wrappedIn = FindWrappedArray(only)) is not null)
        {
            settings.Note($"{file.Path}: reading the array '{wrappedIn}'.");
        }

        foreach ((long number, JsonElement record) in Records())
        {
            Flatten(record, number, (name, _) => columns.TryAdd(name, true));
            if (columns.Count > Limits.Columns)
            {
                throw InputException.At(file.Path, number, $"the records have more than {Limits.Columns:N0} different keys, which is the limit.");
            }
        }
    }

    public static bool Recognizes(TextFile file) =>
        Opening().IsMatch(file.Sample) || (file.Extension is ".json" or ".jsonl" or ".ndjson" && file.Sample.AsSpan().TrimStart() is ['[' or '{', ..]);

    public IEnumerable<Row> Rows()
    {
        yield return new Row(0, [.. columns.Keys.Select(Row.Clean)]);
        foreach ((long number, JsonElement record) in Records())
        {
            var cells = new string?[columns.Count];
            Flatten(record, number, (name, value) =>
            {
                int index = columns.IndexOf(name);
                cells[index] = cells[index] is null
                    ? Text(value)
                    : throw InputException.At(file.Path, number, $"the record has the key '{name}' twice.");
            });
            yield return new Row(number, cells);
        }
    }

    /// <summary>A number keeps its digits as written. A list becomes one text.</summary>
    private static string? Text(JsonElement value) => Row.Clean(value.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.String => value.GetString(),
        JsonValueKind.Array => string.Join(", ", value.EnumerateArray().Select(Text).OfType<string>()),
        JsonValueKind.Object => string.Join(' ', value.EnumerateObject().Select(part => Text(part.Value)).OfType<string>()),
        _ => value.GetRawText(),
    });

    /// <summary>JSON below comments or a Markdown fence is recognised too, so that it is refused and not read as CSV.</summary>
    [GeneratedRegex("""^(\s*(//|/\*|#|```).*\n)*\s*(\{\s*"|\[\s*\{|\[\s*\]\s*$)""")]
    private static partial Regex Opening();

    /// <summary>An API, or FOR JSON with ROOT, puts the records in one object, beside such things as their count.</summary>
    private string? FindWrappedArray(JsonElement only)
    {
        if (only.ValueKind != JsonValueKind.Object)
        {
            return null;
        }

        List<JsonProperty> parts = [.. only.EnumerateObject()];
        string[] arrays =
        [
            .. parts.Where(part => part.Value.ValueKind == JsonValueKind.Array && part.Value.EnumerateArray().FirstOrDefault().ValueKind == JsonValueKind.Object)
                .Select(part => part.Name),
        ];
        return arrays switch
        {
            [var name] => name,
            [] when parts.Exists(part => part.Value.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array)) => null,
            [] => throw InputException.At(file.Path, 1, "the JSON is one object with no array of records. Save it with an object for each record."),
            _ => throw InputException.At(file.Path, 1, $"the JSON has several arrays of records: {string.Join(", ", arrays)}. Save one of them alone."),
        };
    }

    private IEnumerable<(long Number, JsonElement Record)> Records()
    {
        long number = 0;
        foreach (JsonElement record in wrappedIn is null ? Values() : Values().First().GetProperty(wrappedIn).EnumerateArray())
        {
            yield return record.ValueKind == JsonValueKind.Object
                ? (++number, record)
                : throw InputException.At(file.Path, number + 1, "the record is not a JSON object. Each record needs keys that name its columns.");
        }
    }

    private IEnumerable<JsonElement> Values()
    {
        using Stream stream = file.OpenAsUtf8();
        using IEnumerator<JsonElement> values = JsonSerializer
            .DeserializeAsyncEnumerable<JsonElement>(stream, topLevelValues: !isArray, Lenient).ToBlockingEnumerable().GetEnumerator();
        for (long count = 0; MoveNext(values, count); count++)
        {
            yield return values.Current;
        }
    }

    private bool MoveNext(IEnumerator<JsonElement> values, long count)
    {
        try
        {
            return values.MoveNext();
        }
        catch (JsonException exception)
        {
            string cause = exception.Message.Split([" Path: ", " LineNumber: "], StringSplitOptions.None)[0];
            throw InputException.At(file.Path, (exception.LineNumber ?? count) + 1, $"the JSON is not valid. {cause}");
        }
        catch (DecoderFallbackException)
        {
            throw file.InvalidBytes(count + 1);
        }
    }

    /// <summary>Visits each value that is not an object, under a name such as address.city.</summary>
    private void Flatten(JsonElement record, long number, Action<string, JsonElement> visit, string prefix = "")
    {
        try
        {
            foreach (JsonProperty part in record.EnumerateObject())
            {
                if (part.Value.ValueKind == JsonValueKind.Object)
                {
                    Flatten(part.Value, number, visit, $"{prefix}{part.Name}.");
                }
                else
                {
                    visit(prefix + part.Name, part.Value);
                }
            }
        }
        catch (InvalidOperationException)
        {
            throw InputException.At(file.Path, number, @"a \u escape is half of a character.");
        }
    }
}
