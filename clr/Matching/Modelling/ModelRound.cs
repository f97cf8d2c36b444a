using ER.Clr.Text;

namespace ER.Clr.Matching.Modelling;

/// <summary>One round of EM: shares each pattern's pairs among the classes, and sets the model from those shares and its priors.</summary>
public sealed class ModelRound
{
    // Pairs are counted in millionths, since whole numbers add up the same in any order.
    private const double Whole = 1e6;
    private const long FewestCounted = 100;
    private const int MovedClass = 1;
    private const double LeastProbability = 1e-9;

    private readonly PackedModel model;
    private readonly double[] classOdds;
    private readonly long[] classPairs;
    private readonly long[] levelPairs;

    private ModelRound(PackedModel model)
    {
        this.model = model;
        classOdds = new double[model.Classes];
        classPairs = new long[model.Classes];
        levelPairs = new long[model.Classes * model.Slots * PackedModel.Places];
    }

    /// <summary>The next model.</summary>
    /// <param name="priors">
    /// As <see cref="ModelEntry"/> lists them. For a class: the pairs imagined in advance, at slot 0 and at each slot and level. For class 0
    /// and a slot: each level's scale of chance, and an entry at level 0 if the second class, the movers, is to agree there as the first does.
    /// </param>
    /// <param name="patterns">Each as <c>pattern pairs contested matches;</c> where rivals have settled the matches, in millionths, among the contested pairs.</param>
    /// <param name="pairSpace">How many pairs the patterns stand for, unrelated ones included.</param>
    /// <param name="freeShare">The share of those whose records have no other match, and so could be one.</param>
    public static string Refit(string packed, string priors, string patterns, double pairSpace, double freeShare)
    {
        var round = new ModelRound(new PackedModel(packed));
        for (int position = 0; position < patterns.Length;)
        {
            var pattern = new Slice(patterns, position, patterns.IndexOf(' ', position) - position);
            position += pattern.Length + 1;
            long pairs = ModelEntry.ReadNumber(patterns, ref position), contested = ModelEntry.ReadNumber(patterns, ref position);
            round.ShareOut(pattern, pairs, contested, ModelEntry.ReadNumber(patterns, ref position) / Whole);
        }

        return round.Estimate(packed.ToCharArray(), ModelEntry.Parse(priors), pairSpace, freeShare);
    }

    // The losers of a contest teach the lookalike classes what a near miss looks like.
    private void ShareOut(Slice pattern, long pairs, long contested, double contestedMatches)
    {
        int told = model.ToldSlots(pattern);
        double match = 0, other = 1;
        for (int kind = 0; kind < classOdds.Length; kind++)
        {
            classOdds[kind] = model.HasEvidence(pattern) && !(told != 0 && model.IsMatch(kind)) ? model.ClassOdds(kind, pattern, told) : 0;
            match += model.IsMatch(kind) ? classOdds[kind] : 0;
            other += model.IsMatch(kind) ? 0 : classOdds[kind];
        }

        double matches = contestedMatches + ((pairs - contested) * match / (match + other));
        for (int kind = 0; kind < classOdds.Length; kind++)
        {
            long share = classOdds[kind] == 0 ? 0 : (long)(Whole * classOdds[kind] * (model.IsMatch(kind) ? matches / match : (pairs - matches) / other));
            if (share >= FewestCounted)
            {
                Count(kind, pattern, told, share);
            }
        }
    }

    // Part of the agreement at a level is chance between unrelated values, and counts as a miss.
    private void Count(int kind, Slice pattern, int told, long share)
    {
        classPairs[kind] += share;
        for (int slot = 0; slot < model.Slots; slot++)
        {
            if (PackedModel.LevelAt(pattern, slot, told) is > 0 and int level)
            {
                long hits = (long)(share * model.ShareOfHits(kind, slot, level, pattern[(2 * slot) + 1]));
                levelPairs[Cell(kind, slot, PackedModel.PlaceOf(level))] += hits;
                levelPairs[Cell(kind, slot, 0)] += share - hits;
            }
        }
    }

    private string Estimate(char[] packed, List<ModelEntry> priors, double pairSpace, double freeShare)
    {
        var scales = new double[model.Slots * PackedModel.Places];
        var isLasting = new bool[model.Slots];
        foreach (ModelEntry prior in priors)
        {
            int kind = prior.ClassId - 1, slot = prior.Slot - 1;
            if (slot < 0)
            {
                double pairs = classPairs[kind] / Whole;
                model.WriteClass(packed, kind, (prior.Value + pairs) / pairSpace / (model.IsMatch(kind) ? freeShare : 1), pairs);
            }
            else if (kind >= 0)
            {
                levelPairs[Cell(kind, slot, PackedModel.PlaceOf(prior.Level))] += (long)(Whole * prior.Value);
            }
            else if (prior.Level > 0)
            {
                scales[Cell(0, slot, PackedModel.PlaceOf(prior.Level))] = prior.Value;
            }
            else
            {
                isLasting[slot] = true;
            }
        }

        for (int kind = 0; kind < model.Classes; kind++)
        {
            for (int slot = 0; slot < model.Slots; slot++)
            {
                // Tying movers to the other matches on what a move leaves alone keeps their class from drifting to namesakes.
                WriteTerms(packed, kind, slot, Cell(kind == MovedClass && isLasting[slot] ? 0 : kind, slot, 0), scales);
            }
        }

        return new string(packed);
    }

    private void WriteTerms(char[] packed, int kind, int slot, int firstCell, double[] scales)
    {
        double total = 0;
        for (int place = 0; place < PackedModel.Places; place++)
        {
            total += levelPairs[firstCell + place];
        }

        for (int place = 0; place < PackedModel.Places; place++)
        {
            if (scales[Cell(0, slot, place)] is > 0 and double scale)
            {
                model.WriteTerm(packed, kind, slot, place, (LeastProbability + (levelPairs[firstCell + place] / total)) / (place == 0 ? 1 : scale));
            }
        }
    }

    private int Cell(int kind, int slot, int place) => (((kind * model.Slots) + slot) * PackedModel.Places) + place;
}
