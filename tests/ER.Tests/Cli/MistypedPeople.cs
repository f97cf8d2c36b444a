namespace ER.Tests.Cli;

/// <summary>Invented people, each recorded one to four times with slips. Every record, the first too, is as likely to have them.</summary>
internal sealed class MistypedPeople
{
    public static readonly string[] Columns = ["first_name", "last_name", "street", "city", "postcode", "email", "phone", "birth_date"];

    private readonly Random random = new(1);
    private readonly string[] firstNames, lastNames, streets, cities;

    public MistypedPeople(int count)
    {
        (firstNames, lastNames, streets, cities) = (Words(300), Words(1_500), Words(400), Words(60));
        for (int i = 0; i < count; i++)
        {
            string[] clean = NewPerson();
            Records.AddRange(Enumerable.Range(0, 1 + (random.Next(7) / 2)).Select(_ => (clean, clean.Select(Record).ToArray())));
        }
    }

    /// <summary>A record's id is its place in the list.</summary>
    public List<(string[] Clean, string[] Recorded)> Records { get; } = [];

    public string Csv => string.Join('\n', Records.Select((record, id) => $"r{id},{string.Join(',', record.Recorded)}").Prepend($"id,{string.Join(',', Columns)}"));

    private string[] Words(int count) => [.. Enumerable.Range(0, count).Select(_ => Word())];

    private string Word()
    {
        string word = string.Concat(Enumerable.Range(0, random.Next(2, 5)).Select(_ => $"{"bdfgklmnprstvw"[random.Next(14)]}{"aeiou"[random.Next(5)]}"));
        return char.ToUpperInvariant(word[0]) + word[1..];
    }

    /// <summary>A few are common and most are rare.</summary>
    private int Skewed(int count) => (int)(Math.Pow(random.NextDouble(), 2) * count);

    private string[] NewPerson()
    {
        (string first, string last, int city) = (firstNames[Skewed(firstNames.Length)], lastNames[Skewed(lastNames.Length)], Skewed(cities.Length));
        return
        [
            first, last, $"{random.Next(1, 900)} {streets[Skewed(streets.Length)]} {(random.Next(2) == 0 ? "Road" : "Avenue")}", cities[city],
            $"{10_000 + (city * 137) + random.Next(4)}", $"{first}.{last}@{cities[Skewed(5)]}.example".ToLowerInvariant(),
            $"{200 + city}-{random.Next(200, 999)}-{random.Next(1_000, 9_999)}",
            $"{random.Next(1940, 2005)}-{random.Next(1, 13):00}-{random.Next(1, 29):00}",
        ];
    }

    private string Record(string value, int column)
    {
        int at = random.Next(1, value.Length - 1);
        return random.Next(100) switch
        {
            < 3 => value.Remove(at, 1),
            < 6 => value.Insert(at, value[at..(at + 1)]),
            < 9 => $"{value[..at]}{value[at + 1]}{value[at]}{value[(at + 2)..]}",
            < 14 => value.ToUpperInvariant(),
            < 20 when column == 0 => value[..1] + ".",
            < 22 when column > 1 => "",
            _ => value,
        };
    }
}
