using ER.Clr.Similarity;

namespace ER.Clr.Tests;

public class EditDistanceTests
{
    [Theory]
    [InlineData("kitten", "sitting", 3, 3)]
    [InlineData("Saturday", "Sunday", 3, 3)]
    [InlineData("intention", "execution", 5, 5)]
    [InlineData("Metre", "Meter", 2, 1)]
    [InlineData("CA", "ABC", 3, 3)] // The unrestricted Damerau distance is 2.
    [InlineData("", "abc", 3, 3)]
    [InlineData("a", "A", 1, 1)]
    [InlineData("𠮷田", "吉田", 1, 1)]
    [InlineData("😀𠮷", "𠮷😀", 2, 1)]
    public void Known_pairs_have_their_known_distances(string first, string second, int levenshtein, int damerau)
    {
        Assert.Equal(levenshtein, EditDistance.Levenshtein(first, second));
        Assert.Equal(damerau, EditDistance.Damerau(first, second));
    }

    [Fact]
    public void Distances_agree_with_the_textbook_in_both_directions_and_at_every_cutoff()
    {
        foreach ((string first, string second) in Samples.Pairs(6000))
        {
            int levenshtein = Textbook.EditDistance(first, second, swaps: false);
            int damerau = Textbook.EditDistance(first, second, swaps: true);
            foreach (int cutoff in new[] { 0, 1, 2, 5, damerau, levenshtein, int.MaxValue })
            {
                Assert.Equal(Math.Min(levenshtein, cutoff + 1L), EditDistance.Levenshtein(Samples.Embedded(first), second, cutoff));
                Assert.Equal(Math.Min(levenshtein, cutoff + 1L), EditDistance.Levenshtein(second, first, cutoff));
                Assert.Equal(Math.Min(damerau, cutoff + 1L), EditDistance.Damerau(first, Samples.Embedded(second), cutoff));
                Assert.Equal(Math.Min(damerau, cutoff + 1L), EditDistance.Damerau(second, first, cutoff));
            }
        }
    }

    [Fact]
    public void Distances_agree_with_an_independent_library()
    {
        var levenshtein = new F23.StringSimilarity.Levenshtein();
        var alignment = new F23.StringSimilarity.OptimalStringAlignment();
        foreach ((string first, string second) in Samples.PairsWithoutSurrogates(3000))
        {
            Assert.Equal(levenshtein.Distance(first, second), EditDistance.Levenshtein(first, second));
            Assert.Equal(alignment.Distance(first, second), EditDistance.Damerau(first, second));
        }
    }

    [Fact]
    public void A_swap_is_one_edit_wherever_it_falls_among_the_blocks()
    {
        string text = string.Concat(Enumerable.Repeat("abcdefghij", 20));
        for (int at = 1; at < text.Length - 2; at++)
        {
            string swapped = $"<{text[1..at]}{text[at + 1]}{text[at]}{text[(at + 2)..^1]}>";
            Assert.Equal(3, EditDistance.Damerau(text, swapped));
        }
    }

    [Fact]
    public void Half_of_a_surrogate_pair_is_a_character_of_its_own() =>
        Assert.Equal(2, EditDistance.Levenshtein("a\uD842b\uDFB7", "ab"));

    [Fact]
    public void Texts_of_up_to_64_characters_are_compared_without_allocating()
    {
        string first = new string('a', 32) + new string('ж', 32), second = new string('ж', 30) + new string('a', 34);
        double Compare() =>
            EditDistance.Levenshtein(first, second) + EditDistance.Damerau(first, second) + Jaro.Winkler(first, second);
        Compare();

        long before = GC.GetAllocatedBytesForCurrentThread();
        Compare();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
