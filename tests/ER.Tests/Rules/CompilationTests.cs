using ER.Deployment;
using ER.Embedded;

namespace ER.Tests.Rules;

/// <summary>SQL Server compiles a whole procedure, so a mistake in a branch that no test takes would still stop it.</summary>
public sealed class CompilationTests
{
    [Fact]
    public void Every_statement_of_the_product_compiles()
    {
        using EmbeddedDatabase database = EmbeddedProduct.Open(new EmbeddedOptions { Threads = 1, DefersParsing = true }, Checkout.Product);

        Report.AssertNone(database.FindMistakes().Select(error => $"{error.Procedure}:{error.Line}: error {error.Number}: {error.Message}"));
    }
}
