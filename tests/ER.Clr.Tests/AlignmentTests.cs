using ER.Clr.Similarity;

namespace ER.Clr.Tests;

public class AlignmentTests
{
    [Fact]
    public void The_usual_example_of_global_alignment_scores_zero_which_is_halfway() =>
        Assert.Equal(0.5, Alignment.NeedlemanWunsch("GCATGCG", "GATTACA"));

    [Fact]
    public void A_text_inside_another_aligns_locally_in_full() =>
        Assert.Equal(1, Alignment.SmithWaterman("Acme", "The Acme Company"));

    [Fact]
    public void A_surrogate_pair_is_one_character()
    {
        Assert.Equal(0.5, Alignment.SmithWaterman("𠮷a", "𠮶a"));
        Assert.Equal(0.5, Alignment.NeedlemanWunsch("𠮷a", "𠮶a"));
    }

    [Fact]
    public void Alignments_are_the_best_of_all_that_could_be_tried()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 400; trial++)
        {
            string first = random.GetString("abc", random.Next(1, 7)), second = random.GetString("abc", random.Next(1, 7));
            double longer = Math.Max(first.Length, second.Length), shorter = Math.Min(first.Length, second.Length);
            int bestLocal = Parts(first).SelectMany(_ => Parts(second), (left, right) => Textbook.Alignment(left, right)).Max();
            Assert.Equal(bestLocal / shorter, Alignment.SmithWaterman(first, second));
            Assert.Equal((Textbook.Alignment(first, second) + longer) / (2 * longer), Alignment.NeedlemanWunsch(first, second));
        }
    }

    private static IEnumerable<string> Parts(string text) =>
        Enumerable.Range(0, text.Length + 1).SelectMany(end => Enumerable.Range(0, end + 1), (end, start) => text[start..end])
            .Distinct();
}
