using System.Reflection;
using ER.Data;
using ER.Deployment;
using ER.Embedded;
using Microsoft.VisualBasic.FileIO;

namespace ER.Clr.Replay;

/// <summary>Calls for every function: those that real runs make, and the same with awkward arguments put in.</summary>
internal static class Workload
{
    private const int MostRecorded = 3000;
    private const int MostVaried = 2000;
    private const int MostCharacters = 500_000;

    /// <summary>The parameters that take any text. The others take ER's own formats, which only its T-SQL writes.</summary>
    private static readonly string[] FreeTexts = ["text", "first", "second", "value", "words", "name"];

    /// <summary>What runtimes are known to case, parse, round or order differently, and lengths at which the kernels change method.</summary>
    private static readonly string[] AwkwardTexts =
    [
        "", " ", "İstanbul ıI", "STRASSE Straße ẞ", "ΟΔΥΣΣΕΥΣ ς", "Ǆǅǆ ﬁ Ⅻ ①", "Иван Ёлкин", "أحمد بن علي", "北京大学", "ｶﾀｶﾅ ＡＢＣ", "𠮷野家 😀", "\uD800",
        "e\u0301\u00AD\u200D", "a\0b", "a\u00A0b\u180E\u2028", "O’Brien-Müller, JR.", "٣٤٥ ४२", "-0", "-0.0", "0.1", "1e23", "1e309", "4.9e-324",
        "9007199254740993", "0.30000000000000004", "1,234.50", "1.234,50", "(12)", "NaN", "Infinity", "∞", "12345678901234567890123456789012",
        "2024-02-29", "29/02/2023", "1 Jan 49", "March 3rd, 1950", "0001-01-01T23:59:60Z", "+44 (0)20 7946 0000 x12", "A.B+c@Example.COM",
        "12 1/2 N. Main St #4", "500ml 1.5 kg", new('a', 64), new('b', 65), string.Concat(Enumerable.Repeat("lorem ipsum ß ", 30)),
    ];

    private static readonly double[] AwkwardNumbers =
        [0, double.NegativeZero, 0.1, 0.5, 2.5, 1e-5, 1e15, 1e21, 1e23, 0.1 + 0.2, 1 / 3.0, 123456.5, double.Epsilon, 1e308, -7.25];

    private static readonly int[] AwkwardCounts = [0, 1, 2, 3, 7, 15, 17, 100];

    public static List<string> Calls(string checkout)
    {
        List<object?[]> customers = ReadCsv(Path.Combine(checkout, "samples", "customers.csv"));
        Run(checkout, customers);

        var random = new Random(1);
        string[] ordinaryTexts = [.. customers.SelectMany(row => row).Cast<string>()];
        ILookup<string, string> recorded = Recorder.Calls.ToLookup(call => call.Split('\t')[0]);
        List<string> calls = [];
        foreach (string function in Functions.ByName.Keys.Order(StringComparer.Ordinal))
        {
            string[] real = [.. recorded[function]];
            if (real.All(call => Functions.Replay(call) is "error" or "null" or ""))
            {
                throw new InvalidDataException($"No call of {function} gave a result. Add one to er_internal.SelfTestCall.");
            }

            random.Shuffle(real);
            calls.AddRange(WithinBudget(real.Take(MostRecorded)));
            calls.AddRange(WithinBudget(Enumerable.Range(0, MostVaried).Select(_ => Vary(Pick(real, random), ordinaryTexts, random)).Distinct()));
        }

        return calls;
    }

    /// <summary>A call that fits a model carries all of its data, so there are fewer of those.</summary>
    private static IEnumerable<string> WithinBudget(IEnumerable<string> calls)
    {
        int spent = 0;
        return calls.TakeWhile(call => (spent += call.Length) - call.Length < MostCharacters);
    }

    private static void Run(string checkout, List<object?[]> customers)
    {
        var product = Product.Load(checkout);
        var assemblies = new Dictionary<string, Assembly> { [product.Assembly!.Name] = Recorder.Instrument() };
        using EmbeddedDatabase database =
            EmbeddedProduct.Open(new EmbeddedOptions { Assemblies = assemblies, DefersParsing = true }, product with { Assembly = null });

        // The extra column is compared as free text.
        database.Execute($"CREATE TABLE dbo.Customer ({string.Join(", ", customers[0].Select(name => $"{name} nvarchar(400)"))}, note nvarchar(1000));");
        database.BulkInsert(
            "dbo.Customer", customers.Skip(1).Select(row => (object?[])[.. row, $"{row[2]} of {row[5]} in {row[6]} called on {row[4]}"]), default);
        database.Execute("EXEC er.SelfTest; EXEC er.Resolve N'customers', N'dbo.Customer', @IdColumn = N'id';");
    }

    /// <summary>Replaces each argument, or not, by another of its type.</summary>
    private static string Vary(string call, string[] ordinaryTexts, Random random)
    {
        string Text() => Pick(random.Next(3) == 0 ? ordinaryTexts : AwkwardTexts, random);

        string[] parts = call.Split('\t');
        ParameterInfo[] parameters = Functions.ByName[parts[0]].GetParameters();
        return string.Join('\t', parts.Select((argument, position) => argument[0] switch
        {
            _ when position == 0 || random.Next(2) == 0 => argument,
            '\'' when !FreeTexts.Contains(parameters[position - 1].Name) => argument,
            '\'' => Values.Write(random.Next(2) == 0 ? Text() : $"{Text()} {Text()}"),
            'f' => Values.Write(random.Next(2) == 0 ? Pick(AwkwardNumbers, random) : random.NextDouble() * Math.Pow(10, random.Next(-9, 20))),
            'b' => Values.Write(random.GetItems<byte>([0, 0, 0, 1, 255], 4 * random.Next(4))),
            'n' => argument,
            _ => Values.Write(Pick(AwkwardCounts, random)),
        }));
    }

    private static T Pick<T>(T[] choices, Random random) => choices[random.Next(choices.Length)];

    private static List<object?[]> ReadCsv(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","] };
        List<object?[]> rows = [];
        while (parser.ReadFields() is { } fields)
        {
            rows.Add([.. fields]);
        }

        return rows;
    }
}
