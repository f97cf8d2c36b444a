namespace ER.Tests.Constraints;

/// <summary>A row of the table that the constraints are tried on.</summary>
internal sealed record Member(int Id, string Name, string Street, string? Tenant, string? Tax, string? Sex, string? Card, string? Badge)
{
    private static readonly string[] Syllables = ["ba", "ko", "mi", "ru", "te", "zan", "lo", "fi", "gu", "dor", "pe", "wy"];

    public IEnumerable<string?> Identifiers => [Card is "unknown" ? null : Card, Badge];

    /// <summary>The values that an entity may have only one of. Having no tenant is a tenant too.</summary>
    public IEnumerable<string?> Bound => [Tenant ?? "", Tax, Sex];

    public static string Word(Random random) => string.Concat(random.GetItems(Syllables, 4));

    /// <summary>One of a few people, with values drawn from so few that rules often collide.</summary>
    public static Member Draw(int id, Random random)
    {
        var person = new Random(random.Next(25));
        string? Sometimes(int percent, string prefix, int values) => random.Next(100) < percent ? $"{prefix}{random.Next(values)}" : null;

        return new Member(
            id, $"{Word(person)} {Word(person)}", $"{person.Next(1, 99)} {Word(person)} Road", Sometimes(95, "t", 2), Sometimes(35, "x", 3), Sometimes(25, "s", 2),
            random.Next(10) == 0 ? "unknown" : Sometimes(40, "c", 14), Sometimes(25, "b", 10));
    }

    public bool IsIdentifiedWith(Member other) => Tenant == other.Tenant && Identifiers.Zip(other.Identifiers).Any(pair => pair.First is not null && pair.First == pair.Second);

    public bool Disagrees(Member other) => Bound.Zip(other.Bound).Any(pair => pair is (not null, not null) && pair.First != pair.Second);
}
