using ER.Clr.Matching;
using ER.Clr.Matching.Comparing;
using ER.Clr.Matching.Packing;
using ER.Clr.Matching.Reading;

namespace ER.Clr.Tests;

/// <summary>Reading values by their meaning, and the remarks that comparing them gives.</summary>
public class ReadingTests
{
    private const string Lexicon =
        "GivenName:bill=william;GivenName:william=william;GivenName:paul=paul;GivenName:paula=paula;GivenName:carla=carla;GivenName:cara=cara;"
        + "Title:mr=male;Title:mrs=female;Title:dr=;Credential:phd=;Generation:jr=junior;Generation:sr=senior;Sex:f=female;"
        + "LegalForm:ltd=;Filler:of=;Filler:the=;Word:a b=;Unit:apt=apt;Unit:flat=apt;Box:po box=box;StreetType:street=st;StreetType:court=ct;"
        + "Direction:north=n;Direction:south=s;Measure:g=g;Measure:kg=1000 g;Measure:ml=ml;Measure:pack=pk;Measure:gb=gb;Measure:tb=1000 gb;"
        + "Colour:red=red;Colour:blue=blue;Size:x large=xl;Edition:pro=pro;Edition:plus=plus;";

    [Theory]
    [InlineData(Meaning.GivenName, "Bill", "William", Remark.Nickname)]
    [InlineData(Meaning.GivenName, "Bill", "W.", Remark.None)]
    [InlineData(Meaning.GivenName, "Carla", "Cara", Remark.None)]
    [InlineData(Meaning.GivenName, "Paul", "Paula", Remark.GivenName)]
    [InlineData(Meaning.GivenName, "Tadeusz", "Tadesuz", Remark.None)]
    [InlineData(Meaning.GivenName, "Tadeusz", "Zbigniew", Remark.GivenName)]
    [InlineData(Meaning.FullName, "Paul A. Voss", "Paul B. Voss", Remark.MiddleName)]
    [InlineData(Meaning.FullName, "J. Paul Voss", "Paul Voss", Remark.None)]
    [InlineData(Meaning.FullName, "Voss Tadeusz", "Tadeusz Voss", Remark.None)]
    [InlineData(Meaning.FullName, "Carla Voss", "Carla Lund", Remark.None)]
    [InlineData(Meaning.FullName, "Carla Voss", "Paul Lund", Remark.WholeName)]
    [InlineData(Meaning.FullName, "Mr P Voss", "Mrs P Voss", Remark.Sex)]
    [InlineData(Meaning.FullName, "Voss, Jr., Paul", "Paul Voss Sr, PhD", Remark.Generation)]
    [InlineData(Meaning.FullName, "Paul Voss Jr", "Paul Voss", Remark.None)]
    [InlineData(Meaning.Address, "12a High Street", "12b High Street", Remark.Unit)]
    [InlineData(Meaning.Address, "2/14 High Street", "4/14 High Street", Remark.Unit)]
    [InlineData(Meaning.Address, "Flat 2, 14 High Street", "Flat 14, 2 High Street", Remark.Unit)]
    [InlineData(Meaning.Address, "Flat 21 Elm Court", "21 Elm Court", Remark.None)]
    [InlineData(Meaning.Address, "19-21 Church Street", "19-25 Church Street", Remark.None)]
    [InlineData(Meaning.Address, "Hauptstraße 91, 46042 Kusel", "Hauptstraße 93, 46042 Kusel", Remark.HouseNumber)]
    [InlineData(Meaning.Address, "8 North Elm Street", "8 South Elm Street", Remark.Street)]
    [InlineData(Meaning.Organisation, "Bank of Avon Ltd", "BOA", Remark.Acronym)]
    [InlineData(Meaning.Organisation, "Blue Dale Management", "Bluedale Mgmt", Remark.None)]
    [InlineData(Meaning.Organisation, "Avon Fund 2", "Avon Fund 3", Remark.Organisation)]
    [InlineData(Meaning.Product, "Drive 1TB", "Drive 1024 GB", Remark.None)]
    [InlineData(Meaning.Product, "Cola 6x330ml", "Cola 330 ml, pack of 12", Remark.Quantity)]
    [InlineData(Meaning.Product, "Tavo Vanilla Yogurt 500g", "Tavo Cherry Yogurt 500g", Remark.Organisation)]
    [InlineData(Meaning.Product, "Phone 12 Red", "Phone 13 Red", Remark.Model)]
    [InlineData(Meaning.Product, "Phone S9+", "Phone S9", Remark.Variant)]
    [InlineData(Meaning.Product, "Phone S9 Red", "Phone S9", Remark.None)]
    [InlineData(Meaning.Identifier, "INV-00123", "123", Remark.SameNumber)]
    [InlineData(Meaning.Identifier, "7686370", "7683670", Remark.None)]
    [InlineData(Meaning.Identifier, "7686370", "7686371", Remark.Identifier)]
    public void Two_values_get_the_remark_that_a_clerk_would_make(Meaning meaning, string first, string second, Remark expected)
    {
        Comparison comparison = meaning switch { Meaning.GivenName => Comparison.Name, Meaning.Identifier => Comparison.Code, _ => Comparison.Text };

        string pattern = PairComparer.Pattern(Pack(1, first, comparison, meaning), Pack(1, second, comparison, meaning), ((char)comparison).ToString());

        Assert.Equal(expected, pattern.Length == 2 ? Remark.None : (Remark)(pattern[3] - 'A'));
    }

    [Theory]
    [InlineData("51.5007,-0.1246", "51.5007,-0.1236", Level.Close)]
    [InlineData("51.5007,-0.1246", "51.5107,-0.1246", Level.Partial)]
    [InlineData("0.5,179.9996", "0.5,-179.9996", Level.Close)]
    [InlineData("51.5007,-0.1246", "48.8584,2.2945", Level.Different)]
    public void Points_compare_by_distance(string first, string second, Level expected) =>
        Assert.Equal(expected, ValueComparer.Compare(first, second, Comparison.Point));

    [Fact]
    public void Any_text_can_be_read_by_any_meaning_and_compared_in_either_order()
    {
        var random = new Random(1);
        string[] pieces =
        [
            "mr", "dr", "jr", "phd", "bill", "f", "ltd", "of", "the", "a", "b", "apt", "po", "box", "no", "north", "street", "pack", "x", "kg", "large",
            "size", "pro", "1", "2", "12", "0", "99999", "5th", " ", " ", " ", " ", " ", ",", ".", "/", "#", "+", "~", "^", "|", "_", "ь", "Ж", "中",
        ];
        string Noise() => string.Concat(random.GetItems(pieces, random.Next(1, 1 << random.Next(1, 8))).Select(piece => piece + (random.Next(2) == 0 ? " " : "")));
        Meaning[] meanings = Enum.GetValues<Meaning>();
        Comparison[] comparisons = [.. Enum.GetValues<Comparison>().Except([Comparison.None, Comparison.DateDayFirst]), Comparison.Text, Comparison.Text];

        for (int round = 0; round < 6000; round++)
        {
            Comparison[] layout = random.GetItems(comparisons, 3);
            Meaning[] meant = random.GetItems(meanings, 3);
            string shared = Noise(), letters = string.Concat(layout.Select(comparison => (char)comparison));
            string Record() => RecordPacker.PackRecord(string.Concat(Enumerable.Range(0, 4).Select(field =>
                Pack((field % 3) + 1, random.Next(2) == 0 ? Noise() : shared + Noise(), layout[field % 3], meant[field % 3], random.Next(4) == 0))));
            string first = Record(), second = Record();

            Assert.Equal(PairComparer.Pattern(first, second, letters), PairComparer.Pattern(second, first, letters));
        }
    }

    [Fact]
    public void Comparing_records_without_texts_allocates_only_a_buffer_and_the_pattern()
    {
        string Record(string name, string street) => Pack(1, name, Comparison.Name, Meaning.GivenName) + Pack(2, street, Comparison.Address, Meaning.Address);
        string first = Record("Paul", "12 High Street Apt 2"), second = Record("Paula", "12 High Street Apt 3");
        PairComparer.Pattern(first, second, "NA");

        long before = GC.GetAllocatedBytesForCurrentThread();
        PairComparer.Pattern(first, second, "NA");

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 1, 128);
    }

    private static string Pack(int slot, string value, Comparison comparison, Meaning meaning, bool folds = false) =>
        ValueWords.Of(value, comparison, meaning) is { } words && ValueReader.Read(words, meaning, Lexicon, folds) is { } read
            ? RecordPacker.PackField(slot, read, 2, 1000, comparison == Comparison.Text ? read.Replace(" ", " 2 ") + " 2" : "")
            : "";
}
