// Writes customers.csv and truth.csv, the same on every run: dotnet run samples/generate.cs -- samples
// Everyone is invented. Some customers share a household, which makes them alike without being the same.
#:property PublishAot=false
using System.Globalization;
using System.Text;

const int Households = 420;
string[] firstNames = """
    Robert/Bob Elizabeth/Liz William/Bill Katherine/Kate Michael/Mike Jennifer/Jen Thomas/Tom Margaret/Maggie Daniel/Dan
    Patricia/Pat Joseph/Joe Susan/Sue Anthony/Tony Rebecca/Becky Christopher/Chris Deborah/Debbie Andrew/Andy Victoria/Vicky
    Samuel/Sam Jessica/Jess Nicholas/Nick Alexandra/Alex Benjamin/Ben Stephanie/Steph José Zoë Renée André Sofía Inés Björn
    Priya Wei Mei Omar Fatima Aisha Kenji Yuki Olga Dmitri Chloe Liam Noah Emma Olivia Lucas Mateo Amara Kwame Hannah Grace
    Henry Isaac Leila Nadia Ravi Sean Tariq Ingrid Carlos Lucia Pavel Naomi Felix Hugo Iris Jonah Keisha Marcus Nora Oscar
    """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
string[] lastNames = """
    Smith Johnson Williams Brown Jones García Miller Davis Rodríguez Martínez Wilson Anderson Taylor Moore Jackson Martin Lee
    Thompson White Harris Clark Lewis Robinson Walker Young Allen King Wright Scott Nguyen Hill Flores Green Adams Nelson Baker
    O'Brien O'Connor McDonald Müller Schmidt Novak Kowalski Ivanov Petrov Patel Singh Khan Chen Wang Kim Park Tanaka Sato Okafor
    Mensah Haddad Cohen Rossi Bianchi Dubois Lefèvre Silva Santos Jensen Larsen Fitzgerald Whitaker Castellano Abernathy Lindqvist
    Vasquez Underwood Thornton Sandoval Rasmussen Quigley Pemberton Ostrowski Nakamura Montgomery Lockhart Kaplan Ibrahim Holloway
    """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
string[] streets = """
    Maple Oak Cedar Elm Willow Birch Chestnut Lake Hill River Park Mill Church Station Orchard Meadow Harbor Sunset Highland
    Franklin Lincoln Madison Juniper Aspen Quarry Bridge Market Prospect Spring Valley Magnolia Sycamore Canal Foundry Summit
    """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
(string Long, string Short)[] streetKinds = [("Street", "St"), ("Avenue", "Ave"), ("Road", "Rd."), ("Lane", "Ln"), ("Drive", "Dr")];
(string Name, int Zip, int AreaCode)[] cities =
[
    ("Boston", 2110, 617), ("Providence", 2903, 401), ("Portland", 97201, 503), ("Denver", 80202, 303), ("Austin", 78701, 512),
    ("Madison", 53703, 608), ("Columbus", 43201, 614), ("Raleigh", 27601, 919), ("Tucson", 85701, 520), ("Omaha", 68102, 402),
    ("San José", 95110, 408), ("Saint Paul", 55101, 651), ("Richmond", 23219, 804), ("Spokane", 99201, 509),
];
string[] domains = ["example.com", "example.org", "example.net"];

var random = new Random(1);
var records = new List<(int Customer, string[] Fields)>();
var emails = new HashSet<string>();
var phones = new HashSet<string>();
int customers = 0;
for (int household = 0; household < Households; household++)
{
    (string lastName, Address home) = (Pick(lastNames), NewAddress());
    foreach (string firstName in firstNames.OrderBy(_ => random.Next()).Take(Chance(0.2) ? 2 : 1))
    {
        string[] names = firstName.Split('/');
        DateOnly born = new DateOnly(1945, 1, 1).AddDays(random.Next(60 * 365));
        var person = new Person(names[0], names[^1], lastName, NewEmail(names[0], lastName), born, home);
        records.Add((++customers, Fields(person, isMessy: false)));
        for (double chance = 0.4; Chance(chance); chance *= 0.9)
        {
            records.Add((customers, Fields(person, isMessy: true)));
        }
    }
}

var rows = records.OrderBy(_ => random.Next()).Select((record, i) => (Id: $"C{i + 1:0000}", record.Customer, record.Fields)).ToList();
IEnumerable<string> truePairs =
    from left in rows
    join right in rows on left.Customer equals right.Customer
    where string.CompareOrdinal(left.Id, right.Id) < 0
    select $"{left.Id},{right.Id}";
Write("customers.csv", "id,first_name,last_name,email,phone,street,city,zip,birth_date", rows.Select(row => $"{row.Id},{string.Join(',', row.Fields)}"));
Write("truth.csv", "left_id,right_id", truePairs);

string[] Fields(Person person, bool isMessy)
{
    bool Slip(double chance) => isMessy && Chance(chance);
    string Typed(string text) => Slip(0.15) ? Mistype(text) : Slip(0.3) ? WithoutAccents(text) : text;
    string Optional(string text, double chance) => Chance(isMessy ? chance * 2 : chance) ? "" : text;

    Address address = Slip(0.1) ? NewAddress() : person.Home;
    string email = Slip(0.2) ? NewEmail(person.Nickname, person.LastName) : person.Email;
    DateOnly born = Slip(0.05) ? person.Born.AddYears(1) : person.Born;
    string[] fields =
    [
        Slip(0.3) ? person.Nickname : Slip(0.06) ? person.FirstName[..1] + "." : Typed(person.FirstName),
        Typed(person.LastName),
        Optional(Slip(0.05) ? Mistype(email) : email, 0.08),
        Chance(0.02) ? "unknown" : Optional(Slip(0.4) ? $"({address.Phone[..3]}) {address.Phone[4..]}" : address.Phone, 0.1),
        $"{address.Number} {Typed(address.Street)} {(Slip(0.5) ? address.Kind.Short : address.Kind.Long)}",
        Typed(address.City),
        Optional(address.Zip, 0.04),
        Optional(born.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), 0.05),
    ];
    return Slip(0.12) ? [.. fields.Select(field => field.ToUpperInvariant())] : fields;
}

// 555-0100 to 555-0199 are set aside for fiction.
Address NewAddress()
{
    (string city, int zip, int areaCode) = Pick(cities);
    string phone = $"{areaCode}-555-01{random.Next(100):00}";
    return phones.Add(phone)
        ? new Address(random.Next(1, 1500), Pick(streets), Pick(streetKinds), city, $"{zip + random.Next(8):00000}", phone)
        : NewAddress();
}

string NewEmail(string first, string last)
{
    string name = Pick([$"{first}.{last}", $"{first[0]}{last}", $"{first}{last[0]}{random.Next(10, 100)}"]);
    string email = $"{WithoutAccents(name).Replace("'", "").ToLowerInvariant()}@{Pick(domains)}";
    return emails.Add(email) ? email : NewEmail(first, last);
}

string Mistype(string text)
{
    int at = random.Next(1, text.Length - 1);
    return Pick([text.Remove(at, 1), text.Insert(at, text[at..(at + 1)]), $"{text[..at]}{text[at + 1]}{text[at]}{text[(at + 2)..]}"]);
}

static string WithoutAccents(string text) => string.Concat(text.Normalize(NormalizationForm.FormD).Where(char.IsAscii));

bool Chance(double probability) => random.NextDouble() < probability;

T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];

void Write(string name, string header, IEnumerable<string> lines) =>
    File.WriteAllText(Path.Combine(args.FirstOrDefault() ?? ".", name), string.Join('\n', lines.Prepend(header)) + "\n");

internal sealed record Address(int Number, string Street, (string Long, string Short) Kind, string City, string Zip, string Phone);

internal sealed record Person(string FirstName, string Nickname, string LastName, string Email, DateOnly Born, Address Home);
