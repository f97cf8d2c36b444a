using System.Text;

namespace ER.Benchmarks.Online;

/// <summary>
/// A graph of invented people with a relation and a sentence for each. Names, words and relations are drawn with
/// long-tailed frequencies, so that common names have thousands of candidates and common words long postings.
/// </summary>
internal sealed class GeneratedGraph(int entities)
{
    private const int Predicates = 50;
    private const int SentenceWords = 10;
    private const string Consonants = "bdfghklmnprstvwz";
    private const string Vowels = "aeiou";

    public static string Iri(int entity) => $"urn:entity:{entity}";

    public void Write(string graphPath, string mentionsPath)
    {
        using (var graph = new StreamWriter(graphPath))
        {
            for (int entity = 0; entity < entities; entity++)
            {
                (string predicate, int other) = Relation(entity);
                graph.WriteLine($"<{Iri(entity)}> <http://www.w3.org/2000/01/rdf-schema#label> \"{Name(entity)}\" .");
                graph.WriteLine($"<{Iri(entity)}> <{predicate}> <{Iri(other)}> .");
            }
        }

        Csv.Write(mentionsPath, Enumerable.Range(0, entities).Select(Mention).Prepend(["subject", "predicate", "object", "sentence"]));
    }

    /// <summary>A question that gives one word of an entity's name, its neighbour's name, and half the words of their sentence.</summary>
    public (string Text, string Mention) Query(int entity)
    {
        string mention = Name(entity).Split(' ')[entity % 2];
        return ($"Did {mention} {string.Join(' ', Words(entity).Take(SentenceWords / 2))} with {Name(Relation(entity).Other)}?", mention);
    }

    private string[] Mention(int entity)
    {
        (string predicate, int other) = Relation(entity);
        return [Iri(entity), predicate, Iri(other), $"{Name(entity)} {string.Join(' ', Words(entity))} of the {Name(other)}."];
    }

    private (string Predicate, int Other) Relation(int entity) =>
        ($"urn:predicate:{Draw(entity, 0, 1, Predicates)}", Draw(entity, 1, 100, entities));

    private static string Name(int entity) => $"{Spell("A", Draw(entity, 2, 20, 20_000))} {Spell("O", Draw(entity, 3, 50, 300_000))}";

    private static IEnumerable<string> Words(int entity) =>
        Enumerable.Range(4, SentenceWords).Select(slot => Spell("e", Draw(entity, slot, 10, 100_000)));

    // A number below count, with probability falling as 1 / (number + flatness): the law of Zipf and Mandelbrot.
    private static int Draw(int entity, int slot, int flatness, int count)
    {
        long bits = Clr.Hashing.StableHash.Mix(entity, slot) >>> 11;
        return Math.Min(count - 1, (int)(flatness * (Math.Pow(1.0 + ((double)count / flatness), bits / (double)(1L << 53)) - 1)));
    }

    private static string Spell(string initial, int number)
    {
        var word = new StringBuilder(initial);
        for (int rest = number + 1; rest > 0; rest /= Consonants.Length * Vowels.Length)
        {
            word.Append(Consonants[rest % Consonants.Length]).Append(Vowels[rest / Consonants.Length % Vowels.Length]);
        }

        return word.ToString();
    }
}
