using System.Collections;
using System.Data.SqlTypes;
using System.Globalization;
using System.Reflection;
using ER.Clr.Functions;

namespace ER.Clr.Tests;

public class SqlFunctionTests
{
    private static readonly Dictionary<Type, object> SampleArguments = new()
    {
        [typeof(SqlString)] = new SqlString("TITLE İı 1,5"),
        [typeof(SqlInt32)] = new SqlInt32(2),
        [typeof(SqlInt64)] = new SqlInt64(2),
        [typeof(SqlBinary)] = new SqlBinary(new byte[16]),
    };

    public static TheoryData<string> Names => [.. Functions.Select(function => function.Name)];

    public static TheoryData<string> Similarities =>
        [.. typeof(SimilarityFunctions).GetMethods()
            .Where(method => method.ReturnType == typeof(SqlDouble)).Select(method => method.Name)];

    private static IEnumerable<MethodInfo> Functions =>
        new[] { typeof(SimilarityFunctions), typeof(TextFunctions), typeof(HashFunctions) }
        .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
        .Where(method => method.ReturnType != typeof(void));

    [Theory]
    [MemberData(nameof(Names))]
    public void NULL_in_any_argument_gives_NULL_or_no_rows(string name)
    {
        MethodInfo function = Functions.Single(function => function.Name == name);
        Assert.False(IsNothing(function.Invoke(null, Arguments(function))));
        foreach (ParameterInfo parameter in function.GetParameters())
        {
            object?[] arguments = Arguments(function);
            arguments[parameter.Position] = Activator.CreateInstance(parameter.ParameterType);
            Assert.True(IsNothing(function.Invoke(null, arguments)));
        }
    }

    [Theory]
    [MemberData(nameof(Similarities))]
    public void A_similarity_is_symmetric_from_0_to_1_and_is_1_for_equal_texts(string name)
    {
        var similarity = typeof(SimilarityFunctions).GetMethod(name)!.CreateDelegate<Func<SqlString, SqlString, SqlDouble>>();
        Assert.Equal(0, similarity("", "a").Value);
        foreach ((string first, string second) in Samples.Pairs(400))
        {
            Assert.InRange(similarity(first, second).Value, 0, 1);
            Assert.Equal(similarity(first, second).Value, similarity(second, first).Value);
            Assert.Equal(1, similarity(first, first).Value);
        }
    }

    [Fact]
    public void A_Turkish_culture_changes_nothing()
    {
        CultureInfo original = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("tr-TR");
            Assert.Equal("title ii", TextFunctions.Normalize("TITLE İı").Value);
            Assert.Equal("I150", TextFunctions.Soundex("ivan").Value);
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void Tokens_are_normalised_and_q_grams_are_not()
    {
        Assert.Equal([(1, "zoe"), (2, "oneil")], Rows(TextFunctions.Tokens("Zoë O'Neil")));
        Assert.Equal([(1, "Zo"), (2, "oë")], Rows(TextFunctions.QGrams("Zoë", 2)));
    }

    [Fact]
    public void Text_that_folding_lengthens_still_fits_the_declared_type()
    {
        Assert.Equal(new string('s', 4000), TextFunctions.Normalize(new string('ß', 4000)).Value);
        Assert.Equal(3999, TextFunctions.Normalize(new string('ß', 1999) + "a𠮷").Value.Length);
        Assert.Equal(4000, Rows(TextFunctions.Tokens(new string('ß', 4000))).Single().Text.Length);
        Assert.Equal(4000, TextFunctions.Nysiis(new string('þ', 1000) + string.Concat(Enumerable.Repeat("ǉ", 3000))).Value.Length);
        Assert.Equal(8000, HashFunctions.MinHash("a", 2000).Length);
    }

    [Fact]
    public void MinHash_ignores_case_order_and_repeats() =>
        Assert.Equal(HashFunctions.MinHash("john smith", 32).Value, HashFunctions.MinHash("Smith, John (JOHN)", 32).Value);

    [Fact]
    public void Bad_arguments_are_refused_with_their_cause()
    {
        static void AssertRefused(string cause, Func<object> call) =>
            Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(call).Message);
        AssertRefused("at least 1", () => TextFunctions.QGrams("abc", 0));
        AssertRefused("from 1 to 2000", () => HashFunctions.MinHash("abc", 0));
        AssertRefused("from 1 to 2000", () => HashFunctions.MinHash("abc", 2001));
        AssertRefused("different sizes", () => HashFunctions.MinHashSimilarity(new byte[4], new byte[8]));
        AssertRefused("not a MinHash signature", () => HashFunctions.MinHashSimilarity(new byte[3], new byte[3]));
        AssertRefused("at least 1 row", () => HashFunctions.MinHashBands(new byte[4], 0));
    }

    private static object?[] Arguments(MethodInfo function) =>
        [.. function.GetParameters().Select(parameter => SampleArguments[parameter.ParameterType])];

    private static bool IsNothing(object? result) =>
        result is INullable value ? value.IsNull : !((IEnumerable)result!).Cast<object>().Any();

    private static IEnumerable<(int Position, string Text)> Rows(IEnumerable rows)
    {
        foreach (object row in rows)
        {
            TextFunctions.FillPart(row, out SqlInt32 position, out SqlString text);
            yield return (position.Value, text.Value);
        }
    }
}
