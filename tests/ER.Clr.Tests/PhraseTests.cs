using ER.Clr.Text;

namespace ER.Clr.Tests;

public sealed class PhraseTests
{
    [Theory]
    [InlineData("", 3, "")]
    [InlineData(" %_[ ", 3, "")]
    [InlineData("a b, c", 2, "a|a b|a b, c|b|b, c|c")]
    [InlineData("a b, c", 0, "a b, c")]
    [InlineData("O'Brien's Straße", 1, "O'Brien|O'Brien's Straße|s|Straße")]
    [InlineData("乔布斯", 1, "乔布|乔布斯|布斯")]
    public void Phrases_are_the_short_runs_of_words_and_the_whole(string text, int longestPart, string expected) =>
        Assert.Equal(
            expected,
            string.Join('|', Phrases.Split(text, longestPart).Select(phrase => text.Substring(phrase.Start, phrase.Length))));

    [Fact]
    public void A_phrase_has_one_hash_however_it_is_spelt_and_wherever_it_stands()
    {
        long whole = Assert.Single(Phrases.Split("jose marti", 0)).Hash;

        Phrase found = Assert.Single(Phrases.Split("Martí, José: on JOSÉ-Martí’s life", 4), phrase => phrase.Hash == whole);

        Assert.Equal((3, 2, false), (found.FirstWord, found.WordCount, found.IsWhole));
    }
}
