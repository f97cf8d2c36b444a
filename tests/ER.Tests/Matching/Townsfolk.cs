using System.Globalization;

namespace ER.Tests.Matching;

internal sealed record Resident(int Id, string Given, string Surname, string Born, string Street, string Town, string Postcode, string Phone, string Email);

/// <summary>Seeded people, and the columns that a warehouse keeps beside them.</summary>
internal sealed class Townsfolk(int seed)
{
    private static readonly string[] GivenNames =
    [
        "James", "Mary", "Robert", "Linda", "David", "Susan", "Peter", "Laura", "Daniel", "Emma", "Thomas", "Karen", "Henry", "Olivia", "Victor", "Naomi",
        "George", "Alice", "Edward", "Ruth", "Kevin", "Grace", "Simon", "Helen", "Walter", "Irene", "Oscar", "Fiona", "Nathan", "Wendy", "Brian", "Chloe",
    ];

    private static readonly string[] Towns = ["Leeds", "Otley", "Ripon", "Selby", "Whitby", "Malton", "Thirsk", "Bedale", "Hawes", "Settle", "Ilkley", "Filey"];

    private int residents;

    public Firms Draw { get; } = new(seed);

    public string Given() => GivenNames[Draw.Next(GivenNames.Length)];

    public string Surname() => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(Draw.Word());

    public string Digits(int count) => string.Concat(Enumerable.Range(0, count).Select(place => place == 0 ? 1 + Draw.Next(8) : Draw.Next(10)));

    public string Day(int firstYear, int years) => $"{firstYear + Draw.Next(years)}-{1 + Draw.Next(12):00}-{1 + Draw.Next(28):00}";

    public Resident New()
    {
        int town = Draw.Next(Towns.Length);
        return new(
            residents++, Given(), Surname(), Day(1940, 60), Draw.Street(), Towns[town], $"{20 + (6 * town)}{Draw.Next(20):000}",
            $"555-{Digits(3)}-{Digits(4)}", $"{Draw.Word()}@mail.example");
    }

    public Resident[] Many(int count) => [.. Enumerable.Range(0, count).Select(_ => New())];

    /// <summary>Someone else with the same surname, home and phone.</summary>
    public Resident Spouse(Resident of) =>
        New() with
        {
            Given = GivenNames[(Array.IndexOf(GivenNames, of.Given) + 1) % GivenNames.Length],
            Surname = of.Surname,
            Street = of.Street,
            Town = of.Town,
            Postcode = of.Postcode,
            Phone = of.Phone,
        };

    public Resident Moved(Resident person) => New() with { Id = person.Id, Given = person.Given, Surname = person.Surname, Born = person.Born, Email = person.Email };

    /// <summary>The same person, entered again with one thing different.</summary>
    public Resident Again(Resident person) => Draw.Next(4) switch
    {
        0 => person with { Surname = person.Surname.Remove(3, 1) },
        1 => person with { Street = person.Street.Replace("Street", "St", StringComparison.Ordinal) },
        2 => person with { Email = New().Email },
        _ => person with { Phone = New().Phone },
    };

    /// <summary>Draws from a few rows of values that are made once, as a row's clerk or branch is one of a few.</summary>
    public Func<string[]> OneOf(int count, Func<string[]> make)
    {
        string[][] choices = [.. Enumerable.Range(0, count).Select(_ => make())];
        return () => choices[Draw.Next(count)];
    }

    public DrawnTable Table(IEnumerable<Resident> people) => new(
        "first_name,last_name,birth_date,street,town,postcode,phone,email",
        people.Select(p => Draw.Row(p.Id, p.Given, p.Surname, p.Born, p.Street, p.Town, p.Postcode, p.Phone, p.Email)));
}
