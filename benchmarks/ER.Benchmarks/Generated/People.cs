using System.Globalization;
using ER.Benchmarks.Derived;

namespace ER.Benchmarks.Generated;

/// <summary>A customer table: each invented person is written down once or more, with the slips and gaps of data entry.</summary>
internal static class People
{
    public static readonly string[] Columns = ["first_name", "last_name", "birth_date", "street", "city", "postcode", "email", "phone"];

    private static readonly Dictionary<string, string> Nicknames = new()
    {
        ["James"] = "Jim",
        ["Robert"] = "Bob",
        ["Elizabeth"] = "Liz",
        ["William"] = "Bill",
        ["Michael"] = "Mike",
        ["Margaret"] = "Peggy",
        ["Thomas"] = "Tom",
        ["Katherine"] = "Kate",
        ["Anthony"] = "Tony",
        ["Rebecca"] = "Becky",
    };

    private static readonly Dictionary<string, string> ShortStreetKinds = new()
    {
        ["Street"] = "St",
        ["Road"] = "Rd",
        ["Avenue"] = "Ave",
        ["Lane"] = "Ln",
        ["Drive"] = "Dr",
        ["Court"] = "Ct",
    };

    /// <summary>The records of one person after another, without end. About a quarter of all records are repeats.</summary>
    public static IEnumerable<List<string[]>> Entities(Random random)
    {
        var population = new Population(random);
        foreach (Person person in population.People())
        {
            List<string[]> records = [Record(person, slips: 0.02, random)];
            for (Person now = person; random.Chance(records.Count == 1 ? 0.22 : 0.35);)
            {
                now = population.Later(now);
                records.Add(Record(now, slips: 0.12, random));
            }

            yield return records;
        }
    }

    /// <param name="slips">The chance that a name or a street is mistyped. Other mistakes are in proportion.</param>
    private static string[] Record(Person person, double slips, Random random)
    {
        string Typed(string text, double missing, double care = 1) =>
            random.Chance(missing) ? "" : random.Chance(slips / care) ? random.Mistype(text) : text;

        string first = Typed(random.Chance(slips) ? Shorten(person.FirstName, random) : person.FirstName, missing: 0.01);
        string last = Typed(person.Surname, missing: 0.01);
        if (random.Chance(slips / 5))
        {
            (first, last) = (last, first);
        }

        Home home = person.Home;
        string kind = random.Chance(0.4) ? ShortStreetKinds[home.StreetKind] : home.StreetKind;
        string[] values =
        [
            first,
            last,
            random.Chance(0.1) ? "" : Date(random.Chance(slips / 2) ? Misremember(person.Born, random) : person.Born, random),
            Typed($"{home.Number} {home.Street} {kind}", missing: 0.06),
            Typed(home.City, missing: 0.04, care: 2),
            Typed($"{home.Postcode}", missing: 0.08, care: 2),
            Typed(person.Email, missing: 0.3, care: 2),
            Typed(Phone(person.Phone, random), missing: 0.25, care: 3),
        ];
        return random.Chance(0.05) ? Array.ConvertAll(values, value => value.ToUpperInvariant()) : values;
    }

    private static string Shorten(string name, Random random) =>
        random.Chance(0.4) ? $"{name[0]}." : Nicknames.GetValueOrDefault(name, name[..3]);

    private static DateOnly Misremember(DateOnly date, Random random) => random.Next(3) switch
    {
        0 when date.Day <= 12 => new DateOnly(date.Year, date.Day, date.Month),
        1 => date.AddYears(random.Pick([-10, -1, 1])),
        _ => date.AddDays(random.Pick([-10, -1, 1, 10])),
    };

    private static string Date(DateOnly date, Random random) =>
        date.ToString(random.Chance(0.9) ? "yyyy-MM-dd" : "MM/dd/yyyy", CultureInfo.InvariantCulture);

    private static string Phone(long number, Random random) =>
        number.ToString(random.Pick(["000-000-0000", "000-000-0000", "(000) 000-0000", "0000000000"]), CultureInfo.InvariantCulture);
}
