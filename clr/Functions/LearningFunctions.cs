using System.Collections;
using ER.Clr.Learning;
using ER.Clr.Matching.Likeness;
using Microsoft.SqlServer.Server;

namespace ER.Clr.Functions;

/// <summary>Learning from labelled pairs. The scalar functions are declared RETURNS NULL ON NULL INPUT, so they take plain types.</summary>
public static class LearningFunctions
{
    [SqlFunction(IsDeterministic = true)]
    public static string PackExample(int number, bool isSame, double weight, double logOdds, string vector) =>
        Example.Pack(number, isSame, weight, logOdds, vector);

    [SqlFunction(IsDeterministic = true)]
    public static string LearnWeights(string answers, string givens, string start, string spreads)
    {
        int length = spreads.Length;
        return Vectors.Encode(
            Learner.Fit(Example.Unpack(answers, length), Example.Unpack(givens, length), Vectors.Decode(start, length), Vectors.Decode(spreads, length)));
    }

    [SqlFunction(IsDeterministic = true)]
    public static string FitWeights(string examples, string spreads) =>
        Vectors.Encode(
            new Regression(Example.Unpack(examples, spreads.Length), new double[spreads.Length], Vectors.Decode(spreads, spreads.Length), slips: 0).Weights);

    [SqlFunction(IsDeterministic = true, FillRowMethodName = nameof(FillQuestion))]
    public static IEnumerable ChooseQuestions(string? pool, string? answers, string? weights, string? spreads, int count)
    {
        var rows = new List<KeyValuePair<int, int>>();
        if (pool is not null && spreads is not null)
        {
            int length = spreads.Length;
            Example[] pairs = Example.Unpack(pool, length), answered = Example.Unpack(answers ?? "", length);
            foreach (int number in Questions.Choose(pairs, answered, Vectors.Decode(weights ?? "", length), Vectors.Decode(spreads, length), count))
            {
                rows.Add(new KeyValuePair<int, int>(rows.Count + 1, number));
            }
        }

        return rows;
    }

    public static void FillQuestion(object row, out int place, out int number)
    {
        var question = (KeyValuePair<int, int>)row;
        place = question.Key;
        number = question.Value;
    }
}
