using ER.Clr.Functions;

namespace ER.Clr.Tests;

public class TokenSimilarityTests
{
    [Theory]
    [InlineData("Smith, John", "john SMITH", 1)]
    [InlineData("the the red fox", "the fox runs", 0.5)]
    [InlineData("北京大学", "北京大学医院", 0.6)]
    [InlineData("one", "two", 0)]
    public void Jaccard_compares_sets_of_normalised_tokens(string first, string second, double expected) =>
        Assert.Equal(expected, SimilarityFunctions.Jaccard(first, second).Value);

    [Fact]
    public void Monge_Elkan_averages_the_best_match_of_each_token() =>
        Assert.Equal((0.961 + 0.813) / 2, SimilarityFunctions.MongeElkan("Martha Dixon", "Dicksonx, Marhta").Value, 0.001);

    [Fact]
    public void Both_agree_with_their_definitions()
    {
        var random = new Random(1);
        string[] Words() => [.. Enumerable.Range(0, random.Next(1, 8)).Select(_ => random.GetString("abc", random.Next(1, 5)))];
        for (int trial = 0; trial < 1000; trial++)
        {
            string[] first = Words(), second = Words();
            string firstText = string.Join(' ', first), secondText = string.Join(", ", second);
            double jaccard = (double)first.Intersect(second).Count() / first.Union(second).Count();
            double mongeElkan = (OneWay(first, second) + OneWay(second, first)) / 2;
            Assert.Equal(jaccard, SimilarityFunctions.Jaccard(firstText, secondText).Value);
            Assert.Equal(mongeElkan, SimilarityFunctions.MongeElkan(firstText, secondText).Value, 1e-12);
        }
    }

    private static double OneWay(string[] from, string[] to) =>
        from.Average(word => to.Max(other => Textbook.Winkler(Textbook.Jaro(word, other), word, other)));
}
