using System.Runtime.CompilerServices;
using ER.Tests.Methods;

namespace ER.Tests.Matching;

/// <summary>Each kind of difference that tells two entities apart, beside spellings that do not. In each table, a1 and b1 differ so.</summary>
public class TellingDifferenceTests(MethodsDatabase shared) : IClassFixture<MethodsDatabase>
{
    private readonly IDatabase database = shared.Database;

    [Fact]
    public void A_household_is_told_apart_by_given_names_but_not_by_nicknames_or_slips() => AssertToldApart(
        "another given name",
        """
        id | c1       | c2        | c3               | c4
        a1 | Michael  | Okafor    | 18 Larch Road    | 555-201-7731
        a2 | Mike     | Okafor    | 18 Larch Rd      | 555-201-7731
        b1 | Jessica  | Okafor    | 18 Larch Road    | 555-201-7731
        b2 | Jesscia  | Okafor    | 18 Larch Road    | 555-201-7731
        c1 | Giuseppe | Lindqvist | 402 Quarry Lane  | 555-884-0192
        c2 | Beppe    | Lindqvist | 402 Quarry Lane  | 555-884-0192
        d1 | Mary     | Tremblay  | 7 Fenwick Avenue | 555-310-6648
        e1 | Gary     | Tremblay  | 7 Fenwick Avenue | 555-310-6648
        """);

    [Fact]
    public void A_full_name_agrees_in_either_order_and_without_titles_but_not_across_generations() => AssertToldApart(
        "another generation",
        """
        id | name               | address           | phone
        a1 | Walter Brandt Sr.  | 61 Mill Street    | 555-702-1184
        b1 | Walter Brandt Jr.  | 61 Mill Street    | 555-702-1184
        b2 | Brandt, Walter, Jr | 61 Mill St        | 555-702-1184
        c1 | Dr. Helen Moreau   | 930 Orchard Drive | 555-448-9027
        c2 | MOREAU HELEN       | 930 Orchard Drive | 555-448-9027
        d1 | William Sato       | 25 Harbour Lane   | 555-163-5590
        d2 | Bill Sato          | 25 Harbour Lane   | 555-163-5590
        e1 | Ruth Sato          | 25 Harbour Lane   | 555-163-5590
        """);

    [Fact]
    public void Sex_tells_two_people_with_one_initial_apart() => AssertToldApart(
        "another sex",
        """
        id | first | last    | gender | street
        a1 | J     | Haldane | M      | 5 Kiln Road
        a2 | J     | Haldane | male   | 5 Kiln Rd
        b1 | J     | Haldane | F      | 5 Kiln Road
        c1 | Petra | Voss    | female | 77 Ash Grove
        d1 | Omar  | Nasser  | M      | 210 Weir Street
        e1 | Lucy  | Pryce   | F      | 43 Dene Close
        """);

    [Fact]
    public void Namesakes_born_a_generation_apart_are_two_people() => AssertToldApart(
        "born a generation apart",
        """
        id | name         | dob         | address          | phone
        a1 | Thomas Quill | 1951-03-14  | 8 Ferry Road     | 555-920-4471
        a2 | Thomas Quill | 14 Mar 1951 | 8 Ferry Rd       | 555-920-4471
        b1 | Thomas Quill | 1979-11-02  | 8 Ferry Road     | 555-920-4471
        c1 | Anna Weiss   | 1988-06-23  | 152 Birch Street | 555-377-8120
        d1 | Peter Lund   | 1964-01-30  | 39 Copper Lane   | 555-641-2058
        """);

    [Fact]
    public void Addresses_are_told_apart_by_unit_house_and_box_numbers() => AssertToldApart(
        "another unit",
        """
        id | c1                         | c2    | c3
        a1 | 70 Bradford Street Apt 204 | Leeds | 49507
        a2 | Unit 204, 70 Bradford St   | Leeds | 49507
        b1 | 70 Bradford Street #310    | Leeds | 49507
        c1 | 12A Heron Road             | Otley | 30112
        c2 | Flat A, 12 Heron Rd        | Otley | 30112
        d1 | 14 Heron Road              | Otley | 30112
        g1 | 14B Heron Road             | Otley | 30112
        e1 | PO Box 3825                | Ripon | 71840
        e2 | Post Office Box 3825       | Ripon | 71840
        f1 | PO Box 3826                | Ripon | 71840
        """);

    [Fact]
    public void Two_columns_of_degrees_compare_by_distance() => AssertToldApart(
        "more than 500 m apart",
        """
        id | name                | x          | y
        a1 | Blue Kettle Cafe    | -122.41940 | 37.77490
        a2 | Blue Kettle Cafe    | -122.41952 | 37.77481
        b1 | Blue Kettle Cafe    | -122.40310 | 37.79120
        c1 | Harbor Lights Books | -122.44710 | 37.80330
        c2 | Harbor Lights Books | -122.44702 | 37.80338
        d1 | Mission Cycle Works | -122.42280 | 37.75110
        e1 | Sunset Noodle Bar   | -122.49420 | 37.76180
        """);

    [Fact]
    public void Firms_are_known_by_their_distinctive_words_and_not_their_legal_forms() => AssertToldApart(
        "other distinctive words",
        """
        id | c1                                | c2                | c3
        a1 | Akhtar Security International LLC | 3426 Canal Road   | 555-216-5253
        a2 | Akhtar Security Intl L.L.C.       | 3426 Canal Rd     | 555-216-5253
        b1 | Akhtar Leasing LLC                | 3426 Canal Road   | 555-216-5253
        c1 | Northern Grain Traders Ltd        | 11 Silo Lane      | 555-830-7714
        c2 | N.G.T.                            | 11 Silo Lane      | 555-830-7714
        d1 | Boyle & Krueger GmbH              | 92 Foundry Street | 555-475-0936
        d2 | Boyle and Krueger                 | 92 Foundry St     | 555-475-0936
        """);

    [Fact]
    public void Products_are_told_apart_by_quantities_in_any_unit() => AssertToldApart(
        "another quantity",
        """
        id | c1                          | c2
        a1 | Norvik Penne Pasta 350g     | 1.95
        a2 | Norvik Penne Pasta, 0.35 kg | 1.95
        b1 | Norvik Penne Pasta 500 g    | 1.95
        c1 | Islay Olive Oil 1L          | 8.40
        c2 | ISLAY OLIVE OIL 1000 ML     | 8.40
        d1 | Islay Olive Oil 75cl        | 8.40
        e1 | Tavo Green Tea 100g         | 3.10
        """);

    [Fact]
    public void Products_are_told_apart_by_model_codes_and_their_suffixes() => AssertToldApart(
        "another model or number",
        """
        id | c1                              | c2
        a1 | Pellam Prime M15 64GB Black     | 253.99
        a2 | PELLAM PRIME M-15 64 GB BLACK   | 253.99
        b1 | Pellam Prime M15s 64GB Black    | 253.99
        c1 | Pellam Prime M15 Pro 64GB Black | 253.99
        d1 | Pellam Prime M15 64GB Green     | 253.99
        e1 | Orbis Router XR500              | 89.00
        f1 | Orbis Router XR700              | 89.00
        """);

    [Fact]
    public void Next_months_invoice_is_not_a_duplicate() => AssertToldApart(
        "another identifier",
        """
        id | vendor                | invoice_no | invoice_date | amount
        a1 | Lamb Packaging LLC    | INV-34605  | 2025-02-01   | 250.00
        a2 | Lamb Packaging        | 34605      | 2025-02-01   | 250.00
        b1 | Lamb Packaging LLC    | INV-34609  | 2025-03-01   | 250.00
        c1 | Glover Consulting Ltd | 7718       | 2025-06-11   | 9444.25
        c2 | Glover Consulting Ltd | 7718A      | 2025-06-11   | 9444.25
        d1 | Farmer Aviation Inc   | A31047     | 2025-04-19   | 925.50
        """);

    [Fact]
    public void Firms_of_one_name_are_told_apart_by_their_tax_numbers() => AssertToldApart(
        "another identifier",
        """
        id | c1                  | c2         | c3
        a1 | Pratt Roofing Inc   | 91-0825097 | Louisville
        a2 | Pratt Roofing       | 910825097  | Louisville
        b1 | Pratt Roofing Inc   | 38-1263803 | Louisville
        c1 | Finley Printing LLC | 17-3454353 | Akron
        d1 | Gough Electric Corp | 04-1557661 | Peoria
        e1 | Quinn Brewing Co    | 62-0669905 | Toledo
        """);

    [Fact]
    public void A_difference_that_true_matches_have_in_every_column_is_overruled()
    {
        // A third of the copies have one value replaced outright, and each column as often as another.
        var random = new Random(1);
        string[] names = ["Olivia", "Henry", "Grace", "Samuel", "Chloe", "Victor", "Naomi", "Felix", "Ingrid", "Dennis", "Wanda", "Kevin"];
        string Word() => new(random.GetItems("abcdefghijklmnopqrstuvw".AsSpan(), 9));
        string[][] originals = [.. Enumerable.Range(0, 150).Select(row => new[] { names[row % names.Length], Word(), Word(), Word(), Word() })];
        string[][] copies =
            [.. originals.Select((values, row) => values.Select((value, column) => row % 15 != column ? value : column == 0 ? names[(row + 1) % names.Length] : Word()).ToArray())];
        database.LoadTable("dbo.Noisy", [.. originals, .. copies]);

        database.Execute("EXEC er.Resolve N'noisy', N'dbo.Noisy';");

        Assert.Equal("GivenName", database.Scalar<string>("SELECT Meaning FROM er.Properties WHERE Job = N'noisy' AND Property = N'c1';"));
        Assert.Equal(originals.Length, database.Groups("noisy").Length);
        Assert.Contains("0 150", database.Groups("noisy"));
        Assert.NotEqual(0, database.Scalar<int>("SELECT COUNT(*) FROM er.Findings WHERE Job = N'noisy' AND FindingId = N'DifferenceOverruled';"));
    }

    private void AssertToldApart(string difference, string table, [CallerMemberName] string job = "")
    {
        database.Write(job, table);

        database.Execute("EXEC er.Resolve @Job, @Job;", ("@Job", job));

        database.AssertResolvedAsWritten(job);
        Assert.Contains(difference + ", which tells them apart", database.Agreements(job, "a1", "b1"));
    }
}
