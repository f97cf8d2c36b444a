using ER.Clr.Text;

namespace ER.Clr.Tests;

public class TokenizerTests
{
    [Theory]
    [InlineData("12 high st high", "12|high|st|high")]
    [InlineData("иван петров", "иван|петров")]
    [InlineData("北京大学", "北京|京大|大学")]
    [InlineData("王 小明", "王|小明")]
    [InlineData("sony索尼公司2号", "sony|索尼|尼公|公司|2|号")]
    [InlineData("𠮷野家", "𠮷野|野家")]
    [InlineData("", "")]
    public void Words_are_tokens_and_unspaced_scripts_give_bigrams(string text, string expected) =>
        Assert.Equal(expected, string.Join('|', Tokenizer.Split(Samples.Embedded(text))));

    [Fact]
    public void Q_grams_are_every_run_of_that_many_code_points()
    {
        foreach ((string text, _) in Samples.Pairs(500))
        {
            string[] characters = Samples.Characters(text);
            for (int q = 1; q <= 4; q++)
            {
                int count = text == "" ? 0 : Math.Max(characters.Length - q + 1, 1);
                IEnumerable<string> expected =
                    Enumerable.Range(0, count).Select(start => string.Concat(characters.Skip(start).Take(q)));
                Assert.Equal(expected, QGrams.Split(Samples.Embedded(text), q).Select(gram => gram.ToString()));
            }
        }
    }

    [Fact]
    public void Slices_compare_as_ordinal_strings_do()
    {
        foreach ((string first, string second) in Samples.Pairs(2000))
        {
            Slice left = Samples.Embedded(first), right = Samples.Embedded(second);
            Assert.Equal(first == second, left == right);
            Assert.Equal(Math.Sign(string.CompareOrdinal(first, second)), Math.Sign(left.CompareTo(right)));
            Assert.Equal(first.StartsWith(second, StringComparison.Ordinal), left.StartsWith(right));
            Assert.Equal(first.EndsWith(second, StringComparison.Ordinal), left.EndsWith(right));
            Assert.Equal(first.IndexOf('a'), left.IndexOf('a'));
        }
    }
}
