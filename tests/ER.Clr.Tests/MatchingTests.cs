using System.Globalization;
using ER.Clr.Matching;
using ER.Clr.Matching.Blocking;
using ER.Clr.Matching.Cleaning;
using ER.Clr.Matching.Comparing;
using ER.Clr.Matching.Packing;

namespace ER.Clr.Tests;

public class MatchingTests
{
    [Theory]
    [InlineData("yyyy-MM-dd", Comparison.Date)]
    [InlineData("yyyyMMdd", Comparison.Date)]
    [InlineData("yyyy/M/d", Comparison.DateDayFirst)]
    [InlineData("M/d/yyyy", Comparison.Date)]
    [InlineData("dd.MM.yyyy", Comparison.DateDayFirst)]
    [InlineData("d MMM yyyy", Comparison.Date)]
    [InlineData("dd-MMM-yy", Comparison.Date)]
    [InlineData("MMMM d, yyyy", Comparison.DateDayFirst)]
    [InlineData("yyyy-MM-ddTHH:mm:ss", Comparison.Date)]
    [InlineData("M/d/yyyy h:mm:ss tt", Comparison.Date)]
    public void A_date_written_by_the_runtime_cleans_to_its_year_month_and_day(string format, Comparison comparison)
    {
        var random = new Random(1);
        for (int round = 0; round < 500; round++)
        {
            DateTime date = new DateTime(1930, 1, 1).AddDays(random.Next(36_000));
            string written = date.ToString(format, CultureInfo.InvariantCulture);

            Assert.Equal(date.ToString("yyyyMMdd", CultureInfo.InvariantCulture), ValueCleaner.Clean(written, comparison));
            Assert.StartsWith("Date", ValueKinds.Of(written));
        }
    }

    [Theory]
    [InlineData(Comparison.Number, "$1,234.50", "1.234,5")]
    [InlineData(Comparison.Number, "0,75", ".750")]
    [InlineData(Comparison.Phone, "+44 20 7946 0958", "(020) 7946-0958")]
    [InlineData(Comparison.Email, " Ann.Lee@Post.example", "annlee@post.example")]
    [InlineData(Comparison.Code, "sw1a 1aa", "SW1A1AA")]
    [InlineData(Comparison.Code, "02134", "2134")]
    [InlineData(Comparison.Email, "ann.lee+shop@googlemail.com", "AnnLee@gmail.com")]
    [InlineData(Comparison.Name, "Щукин", "Shchukin")]
    [InlineData(Comparison.Name, "Παπαδόπουλος", "Papadopoulos")]
    [InlineData(Comparison.Point, "51.500700, -0.124600", "POINT(-0.1246 51.5007)")]
    [InlineData(Comparison.Text, "Phone KX-TG1033, black", "phone kxtg1033 (Black)")]
    public void Two_spellings_of_a_value_clean_to_one(Comparison comparison, string first, string second)
    {
        Assert.NotNull(ValueCleaner.Clean(first, comparison));
        Assert.Equal(ValueCleaner.Clean(first, comparison), ValueCleaner.Clean(second, comparison));
    }

    [Fact]
    public void The_cheap_tests_for_slips_agree_with_the_textbook_distance()
    {
        foreach ((string first, string second) in Samples.PairsWithoutSurrogates(3000).Where(pair => pair.First != pair.Second))
        {
            int edits = Textbook.EditDistance(first, second, swaps: true);

            Assert.Equal(edits == 1, Slips.AreOneApart(Samples.Embedded(first), Samples.Embedded(second)));
            Assert.InRange(Slips.AtLeast(Samples.Embedded(first), Samples.Embedded(second)), 0, edits);
            Assert.InRange(Slips.AtLeastByCounts(Samples.Embedded(first), Samples.Embedded(second)), 0, edits);
        }
    }

    [Fact]
    public void Any_text_can_be_cleaned_packed_keyed_and_compared_in_either_order()
    {
        Comparison[] comparisons = [.. Enum.GetValues<Comparison>().Except([Comparison.None, Comparison.DateDayFirst])];
        string layout = string.Concat(comparisons.Select(comparison => (char)comparison));
        var random = new Random(1);
        string Noise() => new(random.GetItems("ab19 |@:-/.,$Ж中".AsSpan(), random.Next(1, 1 << random.Next(1, 12))));

        for (int round = 0; round < 400; round++)
        {
            string shared = Noise();
            string first = Pack([.. comparisons.Select(comparison => (comparison, random.Next(3) == 0 ? shared : Noise()))]);
            string second = Pack([.. comparisons.Select(comparison => (comparison, random.Next(3) == 0 ? shared : Noise()))]);

            Assert.InRange(first.Length, 0, RecordPacker.MaxLength);
            Assert.Equal(PairComparer.Pattern(first, second, layout), PairComparer.Pattern(second, first, layout));
            Assert.Distinct(RecordKeys.Of(first, layout, records: 1000));
            _ = ValueKinds.Of(shared);
        }
    }

    [Fact]
    public void Swapped_names_share_a_key_and_compare_crosswise()
    {
        string first = Pack((Comparison.Name, "Priya"), (Comparison.Name, "Raman"));
        string second = Pack((Comparison.Name, "Ramann"), (Comparison.Name, "Priya"));

        string pattern = PairComparer.Pattern(first, second, "NN");

        Assert.Equal([Level.Close, Level.Moved], new[] { pattern[0], pattern[2] }.Select(letter => (Level)(letter - 'A')).Order());
        Assert.NotEmpty(RecordKeys.Of(first, "NN", 1000).Intersect(RecordKeys.Of(second, "NN", 1000)));
    }

    private static string Pack(params (Comparison Comparison, string Text)[] values) =>
        RecordPacker.PackRecord(string.Concat(values.Select((value, index) =>
            ValueCleaner.Clean(value.Text, value.Comparison) is { } clean
                ? RecordPacker.PackField(index + 1, clean, 2, 1000, value.Comparison == Comparison.Text ? clean.Replace(" ", " 2 ") + " 2" : "")
                : "")));
}
