using System.Globalization;
using ER.Clr.Functions;

namespace ER.Clr.Tests;

public class LearningTests
{
    [Fact]
    public void The_regression_recovers_the_weights_that_its_labels_were_drawn_from()
    {
        double[] truth = [1.5, -2, 0, 0.7];
        var random = new Random(1);
        string examples = string.Concat(Enumerable.Range(0, 20_000).Select(_ =>
        {
            double[] features = [.. truth.Select(_ => (2 * random.NextDouble()) - 1)];
            double offset = random.NextDouble(), logOdds = offset + features.Zip(truth, (x, w) => x * w).Sum();
            return LearningFunctions.PackExample(0, random.NextDouble() < 1 / (1 + Math.Exp(-logOdds)), 1, offset, Vector(features));
        }));

        string fitted = LearningFunctions.FitWeights(examples, Vector([10, 10, 10, 10]));

        Assert.All(truth, (weight, index) => Assert.Equal(weight, ScoringFunctions.VectorValue(fitted, index + 1), tolerance: 0.1));
    }

    [Fact]
    public void With_a_constant_alone_the_regression_gives_the_log_odds_of_the_weighted_labels()
    {
        string examples = LearningFunctions.PackExample(0, true, 3000, 0, Vector([1])) + LearningFunctions.PackExample(0, false, 1000, 0, Vector([1]));

        Assert.Equal(Math.Log(3), ScoringFunctions.VectorValue(LearningFunctions.FitWeights(examples, Vector([10])), 1), tolerance: 0.005);
    }

    [Fact]
    public void The_order_of_the_answers_does_not_matter()
    {
        var random = new Random(2);
        string[] answers = [.. Enumerable.Range(0, 40).Select(_ => random.NextDouble())
            .Select(x => LearningFunctions.PackExample(0, x > 0.5, 1, 3, Vector([1, x, random.NextDouble()])))];
        string Learn(IEnumerable<string> list) => LearningFunctions.LearnWeights(string.Concat(list), "", Vector([0, 0, 0]), Vector([2, 2, 2]));

        Assert.True(ScoringFunctions.VectorValue(Learn(answers), 2) > 1);
        Assert.Equal(Learn(answers), Learn(answers.AsEnumerable().Reverse()));
    }

    [Fact]
    public void Questions_cover_each_kind_of_pair_before_any_kind_is_asked_about_again()
    {
        // Three kinds of ten equal pairs, each with a feature of its own.
        string pool = string.Concat(Enumerable.Range(0, 30).Select(number =>
            LearningFunctions.PackExample(number, false, 1, 0.5, Vector([.. Enumerable.Range(0, 3).Select(kind => kind == number / 10 ? 1.0 : 0)]))));

        var kinds = LearningFunctions.ChooseQuestions(pool, null, null, Vector([2, 2, 2]), 3).Cast<object>().Select(row =>
        {
            LearningFunctions.FillQuestion(row, out _, out int number);
            return number / 10;
        });

        Assert.Equal([0, 1, 2], kinds.Order());
    }

    private static string Vector(double[] values) => ScoringFunctions.PackVector(
        string.Join(',', values.Select((value, index) => string.Create(CultureInfo.InvariantCulture, $"{index + 1}={(int)(1000 * value)}"))), values.Length);
}
