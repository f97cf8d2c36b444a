using ER.Benchmarks.Derived;

namespace ER.Benchmarks.Generated;

/// <summary>One column of company names, whose words are shared by many firms. Sister companies differ only in their trade.</summary>
internal static class CompanyNames
{
    public static readonly string[] Columns = ["name"];

    /// <summary>The spellings of one firm's name after another, without end.</summary>
    public static IEnumerable<List<string[]>> Entities(Random random)
    {
        var words = new Vocabulary(500_000, 50, ["", "", "ex", "co", "tec", "ia", "on"], random);
        var taken = new HashSet<(string Stem, string Trade)>();
        string stem = words.Draw(random);
        while (true)
        {
            bool isSister = random.Chance(0.05);
            stem = isSister ? stem : random.Chance(0.5) ? words.Draw(random) : $"{words.Draw(random)} {words.Draw(random)}";
            string trade = random.PickSkewed(Organisations.Trades);
            if (taken.Add((stem, trade)))
            {
                yield return Spellings(stem, trade, random);
            }
        }
    }

    private static List<string[]> Spellings(string stem, string trade, Random random)
    {
        string qualifier = random.Chance(0.3) ? random.Pick(Organisations.Qualifiers) : "";
        string legalForm = random.PickSkewed(Organisations.LegalForms);
        List<string[]> records = [];
        do
        {
            records.Add([Organisations.Spell(random, stem, trade, random.Chance(0.8) ? qualifier : "", random.Chance(0.7) ? legalForm : "")]);
        }
        while (random.Chance(0.3));

        return records;
    }
}
