using ER.Clr.Similarity;

namespace ER.Clr.Tests;

public class JaroTests
{
    // The usual examples from Winkler's papers for the United States Census Bureau.
    [Theory]
    [InlineData("MARTHA", "MARHTA", 0.944, 0.961)]
    [InlineData("DWAYNE", "DUANE", 0.822, 0.840)]
    [InlineData("DIXON", "DICKSONX", 0.767, 0.813)]
    [InlineData("SHACKLEFORD", "SHACKELFORD", 0.970, 0.982)]
    [InlineData("DUNNINGHAM", "CUNNIGHAM", 0.896, 0.896)]
    [InlineData("NICHLESON", "NICHULSON", 0.926, 0.956)]
    [InlineData("JONES", "JOHNSON", 0.790, 0.832)]
    [InlineData("MASSEY", "MASSIE", 0.889, 0.933)]
    public void Published_pairs_have_their_published_similarities(string first, string second, double jaro, double winkler)
    {
        Assert.Equal(jaro, Jaro.Similarity(first, second), 0.0005);
        Assert.Equal(winkler, Jaro.Winkler(first, second), 0.0005);
    }

    [Fact]
    public void A_common_prefix_earns_nothing_below_the_threshold() =>
        Assert.Equal(0.453704, Jaro.Winkler("Microsoft", "Msft"), 1e-6);

    [Fact]
    public void Similarities_agree_with_the_textbook_and_are_symmetric()
    {
        foreach ((string first, string second) in Samples.Pairs(6000))
        {
            double jaro = Jaro.Similarity(Samples.Embedded(first), Samples.Embedded(second));
            Assert.Equal(Textbook.Jaro(first, second), jaro, 1e-12);
            Assert.Equal(Textbook.Winkler(jaro, first, second), Jaro.Winkler(first, second), 1e-12);
            Assert.Equal(jaro, Jaro.Similarity(second, first));
        }
    }

    [Fact]
    public void Jaro_agrees_with_an_independent_library()
    {
        // Its prefix bonus is not Winkler's, so a threshold that nothing reaches turns it off. It computes in single precision.
        var library = new F23.StringSimilarity.JaroWinkler(threshold: 2);
        foreach ((string first, string second) in Samples.PairsWithoutSurrogates(3000))
        {
            Assert.Equal(library.Similarity(first, second), Jaro.Similarity(first, second), 1e-6);
        }
    }

    [Fact]
    public void A_cutoff_changes_only_the_similarities_below_it()
    {
        foreach ((string first, string second) in Samples.Pairs(6000))
        {
            double jaro = Jaro.Similarity(first, second), winkler = Jaro.Winkler(first, second);
            foreach (double cutoff in new[] { 0.3, 0.7, 0.88, 1, 1.5, jaro, winkler })
            {
                Assert.Equal(jaro >= cutoff ? jaro : 0, Jaro.Similarity(first, second, cutoff));
                Assert.Equal(winkler >= cutoff ? winkler : 0, Jaro.Winkler(first, second, cutoff));
            }
        }
    }
}
