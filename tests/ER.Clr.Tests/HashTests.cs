using System.Numerics;
using ER.Clr.Hashing;
using ER.Clr.Text;

namespace ER.Clr.Tests;

public class HashTests
{
    [Fact]
    public void Hashes_are_unchanged_because_tables_store_them()
    {
        Assert.Equal(-287243563044938267, StableHash.Of("entity resolution"));
        Assert.Equal(583880340377267059, StableHash.Mix(1, 2));
        Assert.Equal("DCBBB655F1C73066", Convert.ToHexString(MinHash.Signature(Tokenizer.Split("john smith"), 2)));
    }

    [Fact]
    public void A_slice_hashes_as_its_text_does() =>
        Assert.All(Samples.Pairs(500), pair => Assert.Equal(StableHash.Of(pair.First), StableHash.Of(Samples.Embedded(pair.First))));

    [Fact]
    public void Similar_texts_and_small_pairs_do_not_collide()
    {
        string[] texts = [.. Enumerable.Range(0, 200_000).Select(number => $"id {number}"), "", "\0", "\0\0", "\0a", "a", "a\0"];
        Assert.Equal(texts.Length, texts.Select(text => StableHash.Of(text)).Distinct().Count());
        IEnumerable<int> small = Enumerable.Range(-250, 500);
        Assert.Equal(250_000, small.SelectMany(_ => small, (first, second) => StableHash.Mix(first, second)).Distinct().Count());
    }

    [Fact]
    public void Changing_one_bit_of_either_number_changes_about_half_the_bits_of_their_mix()
    {
        static double MeanChange(Func<long, long> hash, int bit) =>
            Enumerable.Range(0, 1000).Average(number => BitOperations.PopCount((ulong)(hash(number) ^ hash(number ^ (1L << bit)))));
        for (int bit = 0; bit < 64; bit++)
        {
            Assert.InRange(MeanChange(number => StableHash.Mix(number, 7), bit), 31, 33);
            Assert.InRange(MeanChange(number => StableHash.Mix(7, number), bit), 31, 33);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    [InlineData(10)]
    [InlineData(16)]
    [InlineData(20)]
    public void MinHash_estimates_Jaccard_with_the_mean_and_variance_of_independent_trials(int shared)
    {
        const int size = 100, trials = 1000;
        double jaccard = shared / 20.0, variance = jaccard * (1 - jaccard) / size;
        double[] estimates = [.. Signatures(shared, size, trials).Select(pair => MinHash.Similarity(pair.First, pair.Second))];
        Assert.Equal(jaccard, estimates.Average(), 4 * Math.Sqrt(variance / trials));
        Assert.Equal(variance, estimates.Average(estimate => Math.Pow(estimate - jaccard, 2)), 0.2 * variance);
    }

    [Theory]
    [InlineData(4, 10, 2)]
    [InlineData(10, 8, 4)]
    [InlineData(16, 5, 8)]
    public void Bands_collide_as_often_as_theory_says(int shared, int bands, int rows)
    {
        const int trials = 3000;
        double expected = 1 - Math.Pow(1 - Math.Pow(shared / 20.0, rows), bands);
        double collisions = Signatures(shared, bands * rows, trials)
            .Count(pair => MinHash.Bands(pair.First, rows).Intersect(MinHash.Bands(pair.Second, rows)).Any());
        Assert.Equal(expected, collisions / trials, 4 * Math.Sqrt(expected * (1 - expected) / trials));
    }

    [Fact]
    public void Equal_rows_in_different_bands_have_different_hashes_and_spare_places_are_unused() =>
        Assert.Equal(3, MinHash.Bands(new byte[7 * 4], rows: 2).Distinct().Count());

    [Fact]
    public void The_empty_set_falls_in_no_band() => Assert.Empty(MinHash.Bands(MinHash.Signature([], 16), rows: 4));

    /// <summary>Signatures of pairs of sets that have 20 members between them.</summary>
    private static IEnumerable<(byte[] First, byte[] Second)> Signatures(int shared, int size, int trials)
    {
        for (int trial = 0; trial < trials; trial++)
        {
            List<Slice> members = [.. Enumerable.Range(0, 20).Select(member => (Slice)$"{trial} {member}")];
            int each = (20 + shared) / 2;
            yield return (MinHash.Signature(members[..each], size), MinHash.Signature(members[^each..], size));
        }
    }
}
