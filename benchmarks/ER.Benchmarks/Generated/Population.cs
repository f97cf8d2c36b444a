using ER.Benchmarks.Derived;

namespace ER.Benchmarks.Generated;

internal sealed record Home(int Number, string Street, string StreetKind, string City, int Postcode);

internal sealed record Person(string FirstName, string Surname, DateOnly Born, Home Home, string Email, long Phone);

/// <summary>
/// Invents households. Their members are different people who look alike: they share a home, usually a surname and sometimes a phone
/// or an e-mail address; some are twins, and some have a parent's first name.
/// </summary>
internal sealed class Population(Random random)
{
    private static readonly string[] CommonFirstNames =
        ("Mary James Anna Robert Elizabeth William Sarah Michael Margaret David Laura Thomas Susan Daniel Helen Richard Katherine Joseph "
         + "Emma Peter Julia Andrew Alice Edward Maria Samuel Grace Anthony Sofia George Rebecca Martin Clara Benjamin Fatima Omar Priya "
         + "Ravi Mei Wei Ingrid Lars Elena Carlos Amara Kofi Yuki Ivan Nadia Hugo").Split(' ');

    private static readonly string[] StreetKinds = ["Street", "Road", "Avenue", "Lane", "Drive", "Court"];
    private static readonly string[] Domains = ["example.com", "example.net", "example.org", "mail.example", "post.example"];
    private static readonly int[] HouseholdSizes = [1, 1, 1, 1, 1, 2, 2, 2, 3, 4];
    private static readonly int FirstBirthday = new DateOnly(1940, 1, 1).DayNumber;

    private readonly Vocabulary firstNames = new(5_000, 20, ["a", "o", "ia", "en", "el", "ine"], random);
    private readonly Vocabulary surnames = new(150_000, 10, ["", "son", "er", "ley", "man", "ez", "ski", "ini"], random);
    private readonly Vocabulary streets = new(30_000, 20, ["", "wood", "hill", "gate", "brook"], random);
    private readonly Vocabulary cities = new(3_000, 3, ["ton", "ville", "ford", "bury", "mouth"], random);

    public IEnumerable<Person> People()
    {
        while (true)
        {
            foreach (Person person in Household())
            {
                yield return person;
            }
        }
    }

    /// <summary>The same person some years on, who may have moved, married, or changed phone or e-mail address.</summary>
    public Person Later(Person person)
    {
        string surname = random.Chance(0.03) ? surnames.Draw(random) : person.Surname;
        return person with
        {
            Surname = surname,
            Home = random.Chance(0.15) ? NewHome() : person.Home,
            Phone = random.Chance(0.15) ? NewPhone() : person.Phone,
            Email = random.Chance(0.15) ? NewEmail(person.FirstName, surname) : person.Email,
        };
    }

    private List<Person> Household()
    {
        Person head = NewPerson(NewFirstName(), surnames.Draw(random), DateOnly.FromDayNumber(FirstBirthday + random.Next(Years(60))), NewHome());
        List<Person> members = [head];
        for (int size = random.Pick(HouseholdSizes); members.Count < size;)
        {
            Person member = members.Count == 1 ? Partner(head) : Child(head, members.Count > 2 ? members[^1] : null);
            members.Add(member with
            {
                Phone = random.Chance(0.35) ? head.Phone : member.Phone,
                Email = random.Chance(0.1) ? head.Email : member.Email,
            });
        }

        return members;
    }

    private Person Partner(Person head) => NewPerson(
        NewFirstName(unlike: head.FirstName), random.Chance(0.7) ? head.Surname : surnames.Draw(random),
        head.Born.AddDays(random.Next(-Years(6), Years(6))), head.Home);

    private Person Child(Person head, Person? sibling) => NewPerson(
        sibling is null && random.Chance(0.05) ? head.FirstName : NewFirstName(unlike: sibling?.FirstName), head.Surname,
        sibling is not null && random.Chance(0.05) ? sibling.Born : head.Born.AddDays(random.Next(Years(19), Years(26))), head.Home);

    private Person NewPerson(string firstName, string surname, DateOnly born, Home home) =>
        new(firstName, surname, born, home, NewEmail(firstName, surname), NewPhone());

    private string NewFirstName(string? unlike = null)
    {
        string name = random.Chance(0.4) ? random.Pick(CommonFirstNames) : firstNames.Draw(random);
        return name == unlike ? NewFirstName(unlike) : name;
    }

    private Home NewHome()
    {
        int city = cities.DrawRank(random);
        int street = streets.DrawRank(random);
        return new(random.Next(1, 400), streets[street], StreetKinds[street % StreetKinds.Length], cities[city], 10_000 + (city * 30) + (street % 30));
    }

    private string NewEmail(string firstName, string surname)
    {
        string mailbox = random.Next(3) switch
        {
            0 => $"{firstName}.{surname}",
            1 => $"{firstName[0]}{surname}{random.Next(100)}",
            _ => $"{firstName}{random.Next(10_000)}",
        };
        return $"{mailbox.ToLowerInvariant()}@{random.Pick(Domains)}";
    }

    private long NewPhone() => random.NextInt64(2_000_000_000, 9_999_999_999);

    private static int Years(int count) => count * 365;
}
