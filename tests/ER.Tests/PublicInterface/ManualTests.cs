using System.Text.RegularExpressions;
using ER.Deployment;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests.PublicInterface;

/// <summary>Checks the manual's look-up pages against the product, in both directions.</summary>
public sealed partial class ManualTests
{
    private static string Reference => File.ReadAllText(Checkout.PathOf("docs", "reference.md"));

    private static string Errors => File.ReadAllText(Checkout.PathOf("docs", "errors.md"));

    [Fact]
    public void The_reference_names_every_public_object_and_no_other()
    {
        string[] objects = [.. PublicObject.All.Select(item => item.Script.Name)];
        string[] named = [.. PublicName().Matches(Reference).Select(match => match.Value)];

        Report.AssertNone(objects.Except(named).Select(name => $"{name} is not in docs/reference.md.")
            .Concat(named.Except(objects).Select(name => $"docs/reference.md names {name}, which does not exist.")));
    }

    [Fact]
    public void The_reference_names_every_parameter_in_a_section_that_names_its_object()
    {
        string[] sections = Reference.Split("\n#");

        Report.AssertNone(
            from item in PublicObject.All
            from parameter in item.Parameters.Select(parameter => parameter.VariableName.Value)
            where !sections.Any(section => Mentions(section, item.Script.Name) && Mentions(section, parameter))
            select $"{parameter} of {item.Script.Name} is not in docs/reference.md.");
    }

    [Fact]
    public void The_reference_names_every_option()
    {
        using var database = TestDatabase.CreateEmbedded();
        string[] options = [.. database.Query("SELECT Name FROM er_internal.OptionCatalog;").Rows.Select(row => (string)row[0]!)];
        string reference = Reference;

        Assert.NotEmpty(options);
        Report.AssertNone(options.Where(option => !Mentions(reference, option)).Select(option => $"{option} is not in docs/reference.md."));
    }

    [Fact]
    public void The_page_of_errors_lists_every_number_that_is_raised_and_no_other()
    {
        Product product = Checkout.Product;
        IEnumerable<string> scripts = product.Modules.Select(module => module.Text)
            .Append(InstallScript.DatabasePart(product with { Modules = [] }));
        string[] raised = [.. scripts.SelectMany(script => ErrorNumbers(Syntax.Parse(script)))];
        string[] listed = [.. ErrorNumber().Matches(Errors).Select(match => match.Value)];

        Assert.NotEmpty(raised);
        Report.AssertNone(raised.Except(listed).Select(number => $"Error {number} is not in docs/errors.md.")
            .Concat(listed.Except(raised).Select(number => $"docs/errors.md lists {number}, which nothing raises.")));
    }

    /// <summary>Numbers reach THROW through arguments and variables, so every literal in our range counts, unless it is a code point.</summary>
    private static IEnumerable<string> ErrorNumbers(TSqlScript script) =>
        script.All<IntegerLiteral>()
            .Except(script.All<FunctionCall>().Where(call => call.FunctionName.Value == "NCHAR").SelectMany(call => call.Parameters.OfType<IntegerLiteral>()))
            .Select(literal => literal.Value).Where(number => ErrorNumber().IsMatch(number));

    private static bool Mentions(string text, string name) => Regex.IsMatch(text, $@"(?<!\w){Regex.Escape(name)}\b");

    [GeneratedRegex(@"(?<![\w.])er\.[A-Z]\w+")]
    private static partial Regex PublicName();

    /// <summary>The ends of the ranges (51000, 51999, 52000) are not errors themselves.</summary>
    [GeneratedRegex(@"\b5[12](?!000|999)\d{3}\b")]
    private static partial Regex ErrorNumber();
}
