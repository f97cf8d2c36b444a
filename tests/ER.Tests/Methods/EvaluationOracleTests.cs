namespace ER.Tests.Methods;

/// <summary>Every figure of er.Evaluate against its definition, applied to the public views.</summary>
public sealed class EvaluationOracleTests(MethodsDatabase database) : IClassFixture<MethodsDatabase>
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 0)]
    [InlineData(1, 1)]
    [InlineData(2, 1)]
    public void Every_figure_equals_a_count_over_all_pairs(int sources, int isPartial)
    {
        var random = new Random((2 * sources) + isPartial);
        List<Item> items = Item.Draw(random, sources, 80, 25, 30, 40);
        var truth = Item.PairsWhere(items, (left, right) =>
            random.Next(left.Values.Zip(right.Values).Any(both => both.First is not null && both.First == both.Second) ? 8 : 400) == 0);
        var job = new ItemJob(database, items);
        job.Apply("N'Consistency'");
        var candidates = job.Kept();
        job.Apply("N'MaxConfidence'");
        job.Run("EXEC er.Publish @Job;");

        var actual = job.Query($"EXEC er.Evaluate @Job, N'{job.CreateTruth(truth)}', @TruthIsPartial = {isPartial};")
            .ToDictionary(row => $"{row[0]}.{row[1]}", row => (double?)row[2] ?? double.NaN);

        HashSet<int> covered = isPartial == 1 ? [.. truth.SelectMany(pair => (int[])[pair.Item1, pair.Item2])] : [.. items.Select(item => item.Id)];
        var judged = Item.PairsWhere(items, (left, right) => covered.Contains(left.Id) || covered.Contains(right.Id));
        var links = job.Query("SELECT LeftId, RightId FROM er.Links WHERE Job = @Job;").Select(ItemJob.Pair).ToList();
        var clusters = job.Query("SELECT RecordId, EntityId FROM er.Entities WHERE Job = @Job;").ToDictionary(row => ItemJob.Number(row[0]), row => ItemJob.Number(row[1]));
        var expected = new Figures(truth, judged);
        expected.AddBlocking([.. candidates.Where(judged.Contains)]);
        expected.AddLinks(links);
        expected.AddCurves(job.Scores());
        expected.AddMappings(job.Kept(), items);
        expected.AddEntities(clusters, covered);

        Assert.Equal(expected.Keys.Order(), actual.Keys.Order());
        Assert.All(expected, figure => Assert.Equal(figure.Value, actual[figure.Key], 1e-9));
        Assert.All(job.Query("SELECT Threshold, TruePositives, FalsePositives FROM er.Curves WHERE Job = @Job;"), point =>
        {
            var above = job.Scores().Where(pair => pair.Value >= (double)point[0]! && judged.Contains(pair.Key)).ToLookup(pair => truth.Contains(pair.Key));
            Assert.Equal((above[true].Count(), above[false].Count()), (ItemJob.Number(point[1]), ItemJob.Number(point[2])));
        });
    }

    private sealed class Figures(SortedSet<(int, int)> truth, SortedSet<(int, int)> judged) : Dictionary<string, double>
    {
        public void AddBlocking(List<(int, int)> candidates)
        {
            double reduction = 1 - Share(judged, candidates.Contains);
            double completeness = Share(truth, candidates.Contains);
            double quality = Share(candidates, truth.Contains);
            this["Truth.TruePairs"] = truth.Count;
            this["Truth.UnknownPairs"] = 0;
            this["Truth.AllPairs"] = judged.Count;
            this["Blocking.CandidatePairs"] = candidates.Count;
            this["Blocking.ReductionRatio"] = reduction;
            this["Blocking.PairsCompleteness"] = completeness;
            this["Blocking.PairsQuality"] = quality;
            this["Blocking.FMeasureOfPCAndRR"] = Harmonic(completeness, reduction);
            this["Blocking.FMeasureOfPCAndPQ"] = Harmonic(completeness, quality);
        }

        public void AddLinks(List<(int, int)> links)
        {
            this["Links.TruePositives"] = links.Count(truth.Contains);
            this["Links.FalsePositives"] = links.Intersect(judged).Except(truth).Count();
            this["Links.FalseNegatives"] = truth.Except(links).Count();
            this["Links.Unjudged"] = links.Except(judged).Count();
            AddAccuracy("Links.", links, truth);
        }

        public void AddCurves(Dictionary<(int, int), double> scores)
        {
            this["Links.PrecisionRecallArea"] = truth.Average(pair =>
                scores.ContainsKey(pair) ? Share(judged.Where(other => Score(other) >= Score(pair)), truth.Contains) : 0);
            this["Links.RocArea"] = InOrder([.. judged]);
            this["Links.RocAreaOfKeptPairs"] = InOrder([.. judged.Where(scores.ContainsKey)]);

            double Score((int, int) pair) => scores.GetValueOrDefault(pair, -1);

            double InOrder(List<(int, int)> pairs) => pairs.Where(truth.Contains)
                .SelectMany(match => pairs.Except(truth).Select(other => (Score(match).CompareTo(Score(other)) + 1) / 2.0))
                .Average();
        }

        public void AddMappings(SortedSet<(int, int)> kept, List<Item> items)
        {
            AddAccuracy("Mappings.", kept, truth);
            var kinds = kept.ToLookup(Kind);
            foreach (string kind in (string[])["OneToOne", "OneToMany", "ManyToOne", "ManyToMany"])
            {
                this[$"Mappings.{kind}"] = kinds[kind].Count();
            }

            string Kind((int Left, int Right) pair) => new[] { pair.Left, pair.Right }.Where(HasSeveral).ToArray() switch
            {
                [] => "OneToOne",
                [int shared] => items[shared].Source == 0 ? "OneToMany" : "ManyToOne",
                _ => "ManyToMany",
            };

            bool HasSeveral(int id) => kept.Count(pair => pair.Item1 == id || pair.Item2 == id) > 1;
        }

        public void AddEntities(Dictionary<int, int> clusters, HashSet<int> covered)
        {
            Dictionary<int, int> entities = clusters.Keys.ToDictionary(id => id);
            foreach ((int left, int right) in truth)
            {
                entities = entities.ToDictionary(record => record.Key, record => record.Value == entities[left] ? entities[right] : record.Value);
            }

            AddAccuracy("Entities.Pairwise", Together(clusters), [.. Together(entities)]);
            this["Entities.BCubedPrecision"] = BCubed(clusters, entities);
            this["Entities.BCubedRecall"] = BCubed(entities, clusters);
            this["Entities.BCubedF1"] = Harmonic(BCubed(clusters, entities), BCubed(entities, clusters));

            IEnumerable<(int, int)> Together(Dictionary<int, int> groups) => judged.Where(pair => groups[pair.Item1] == groups[pair.Item2]);

            double BCubed(Dictionary<int, int> groups, Dictionary<int, int> others) =>
                covered.Average(id => Share(groups.Keys.Where(mate => groups[mate] == groups[id]), mate => others[mate] == others[id]));
        }

        private static double Share<T>(IEnumerable<T> whole, Func<T, bool> isIn) => whole.Average(member => isIn(member) ? 1.0 : 0);

        private static double Harmonic(double first, double second) => 2 / ((1 / first) + (1 / second));

        private void AddAccuracy(string prefix, IEnumerable<(int, int)> found, SortedSet<(int, int)> wanted)
        {
            HashSet<(int, int)> counted = [.. found.Where(judged.Contains)];
            this[prefix + "Precision"] = Share(counted, wanted.Contains);
            this[prefix + "Recall"] = Share(wanted, counted.Contains);
            this[prefix + "F1"] = Harmonic(this[prefix + "Precision"], this[prefix + "Recall"]);
        }
    }
}
