using ER.Clr.Matching;
using ER.Clr.Matching.Bags;
using ER.Clr.Matching.Cleaning;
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
        + "Colour:red=red;Colour:blue=blue;Size:x large=xl;Edition:pro=pro;Edition:plus=plus;Measure:in=in;Unnamed:baby=;Unnamed:twin=;Unnamed:boy=male;";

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
    [InlineData(Meaning.Identifier, "227-14-8353", "XXX-XX-8353", Remark.None)]
    [InlineData(Meaning.Identifier, "4111 2233 4455 6677", "4111 **** **** 6677", Remark.None)]
    [InlineData(Meaning.Identifier, "227-14-8353", "8353", Remark.None)]
    [InlineData(Meaning.Identifier, "9781718346444", "9.78172E+12", Remark.None)]
    [InlineData(Meaning.Identifier, "9781718346444", "9781720000000", Remark.None)]
    [InlineData(Meaning.Identifier, "4111223344556672", "4111223344556670", Remark.None)]
    [InlineData(Meaning.Identifier, "978-0-306-40615-7", "0-306-40615-2", Remark.SameNumber)]
    [InlineData(Meaning.Identifier, "19430514-9173", "430514-9173", Remark.SameNumber)]
    [InlineData(Meaning.Identifier, "227-14-8353", "003-61-2790", Remark.Identifier)]
    [InlineData(Meaning.Identifier, "INV-20240011", "20240013", Remark.Identifier)]
    [InlineData(Meaning.Identifier, "1FTFX1EX5XFA12345", "1FTFX1EX5XFA99871", Remark.Identifier)]
    [InlineData(Meaning.Identifier, "57", "12345", Remark.Identifier)]
    [InlineData(Meaning.GivenName, "Baby Boy", "Paul", Remark.None)]
    [InlineData(Meaning.GivenName, "Baby Boy A", "Baby Boy B", Remark.GivenName)]
    [InlineData(Meaning.GivenName, "Baby Boy A", "Twin 1", Remark.None)]
    [InlineData(Meaning.FullName, "Voss, Baby Boy", "Paul Voss", Remark.None)]
    [InlineData(Meaning.FullName, "Baby Boy Voss", "Mrs Paula Voss", Remark.Sex)]
    [InlineData(Meaning.Organisation, "Keith's Café & Bar", "<b>Keith&#039;s</b> Caf&eacute; &amp;amp; Bar", Remark.None)]
    [InlineData(Meaning.Product, "Ball valve 1/2 in", "Ball valve 2 in", Remark.Quantity)]
    [InlineData(Meaning.Product, "Ball valve 1 1/2 in, brass", "Ball valve 1.5in brass", Remark.None)]
    [InlineData(Meaning.Product, "Ball valve 1-1/4 in", "Ball valve 1/4 in", Remark.Quantity)]
    [InlineData(Meaning.Product, "Bolt M8x25 zinc", "Bolt, M8 x 25, stainless", Remark.Organisation)]
    [InlineData(Meaning.Address, "12 High Street, Leeds 49507", "12 High Street, Ripon 71840", Remark.Town)]
    [InlineData(Meaning.Address, "12 High Street, Leeds 49507", "12 High Street, Horsforth 49518", Remark.None)]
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

    [Theory]
    [InlineData(Comparison.Code, "02115", Level.Equal)]
    [InlineData(Comparison.Code, "LS1 4AB", Level.Equal)]
    [InlineData(Comparison.Code, "02119", Level.Different)]
    [InlineData(Comparison.Name, "New Haven", Level.Equal)]
    [InlineData(Comparison.Name, "New Havne", Level.Close)]
    [InlineData(Comparison.Name, "Hartford", Level.Different)]
    public void A_part_is_compared_with_the_matching_part_of_a_whole(Comparison comparison, string part, Level expected)
    {
        string whole = Pack(1, "12 High Street, New Haven 02115 LS1 4AB", Comparison.Text, Meaning.Address);

        string pattern = PairComparer.Pattern(whole, Pack(2, part, comparison, Meaning.Other), Layout.Pack($"1=Text,2={comparison}=1"));

        Assert.Equal((Level.Missing, expected), ((Level)(pattern[0] - 'A'), (Level)(pattern[2] - 'A')));
    }

    [Fact]
    public void Escaped_text_is_cleaned_as_the_text_that_the_runtime_escaped()
    {
        var random = new Random(2);
        for (int round = 0; round < 500; round++)
        {
            string text = new(random.GetItems("ab &'\"éüÑß中;#1".AsSpan(), random.Next(1, 12))), escaped = System.Net.WebUtility.HtmlEncode(text);

            Assert.Equal(ValueCleaner.Clean(text, Comparison.Name), ValueCleaner.Clean(escaped, Comparison.Name));
        }
    }

    [Theory]
    [InlineData("1991-11-26", "26/11/1991")]
    [InlineData("(555) 201-7788", "+1 555 201 7788")]
    [InlineData("Ann.Lee@Mail.example", "annlee+shop@mail.example")]
    [InlineData("48.8584", "48.85")]
    [InlineData("Lee, Ann 007", "7 ann LEE")]
    public void Two_spellings_of_a_value_are_one_bag_of_words(string first, string second)
    {
        Assert.NotEmpty(BagWords.Of(first));
        Assert.Equal(BagWords.Of(first).Order(), BagWords.Of(second).Order());
    }

    [Fact]
    public void Any_text_can_be_read_by_any_meaning_and_compared_in_either_order()
    {
        var random = new Random(1);
        string[] pieces =
        [
            "mr", "dr", "jr", "phd", "bill", "f", "ltd", "of", "the", "a", "b", "apt", "po", "box", "no", "north", "street", "pack", "x", "kg", "large",
            "size", "pro", "1", "2", "12", "0", "99999", "5th", " ", " ", " ", " ", " ", ",", ".", "/", "#", "+", "~", "^", "|", "_", "ь", "Ж", "中",
            "baby", "&amp;", "&#", ";", "<b", ">", "e+", "*", "-", "m8",
        ];
        string Noise() => string.Concat(random.GetItems(pieces, random.Next(1, 1 << random.Next(1, 8))).Select(piece => piece + (random.Next(2) == 0 ? " " : "")));
        Meaning[] meanings = Enum.GetValues<Meaning>();
        Comparison[] comparisons = [.. Enum.GetValues<Comparison>().Except([Comparison.None, Comparison.DateDayFirst]), Comparison.Text, Comparison.Text];

        for (int round = 0; round < 6000; round++)
        {
            Comparison[] layout = random.GetItems(comparisons, 3);
            Meaning[] meant = random.GetItems(meanings, 3);
            string shared = Noise(), letters = Layout.Pack($"1={layout[0]},2={layout[1]},3={layout[2]}={(layout[2] == Comparison.Text ? 0 : round % 3)}");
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
