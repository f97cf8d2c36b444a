using ER.Benchmarks.Derived;

namespace ER.Benchmarks.Generated;

/// <summary>Distinct invented words, of which the first are drawn far more often than the last, as real names are.</summary>
internal sealed class Vocabulary
{
    private static readonly string[] Onsets = "b br c ch d dr f g gr h j k l m n p pr r s sh st t tr v w y z".Split(' ');
    private static readonly string[] Vowels = "a a e e i o o u ai ea ou".Split(' ');
    private static readonly string[] Codas = ["", "", "", "l", "m", "n", "r", "s", "ck", "nd", "rt"];

    private readonly string[] words;
    private readonly double flatness;

    /// <param name="flatness">A word's share goes as 1 / (rank + flatness), so a larger one makes the commonest words rarer.</param>
    public Vocabulary(int size, double flatness, string[] endings, Random random)
    {
        var seen = new HashSet<string>();
        var invented = new List<string>(size);
        while (invented.Count < size)
        {
            string word = Syllable(random) + (random.Chance(0.6) ? Syllable(random) : "") + random.Pick(endings);
            if (word.Length > 3 && seen.Add(word))
            {
                invented.Add(char.ToUpperInvariant(word[0]) + word[1..]);
            }
        }

        words = [.. invented];
        this.flatness = flatness;
    }

    public string this[int rank] => words[rank];

    public int DrawRank(Random random) =>
        Math.Min((int)(flatness * (Math.Pow(1 + (words.Length / flatness), random.NextDouble()) - 1)), words.Length - 1);

    public string Draw(Random random) => words[DrawRank(random)];

    private static string Syllable(Random random) => random.Pick(Onsets) + random.Pick(Vowels) + random.Pick(Codas);
}
