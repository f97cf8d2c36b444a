using ER.Deployment;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests.PublicInterface;

/// <summary>A procedure, function or view of schema er, as its script declares it.</summary>
internal sealed record PublicObject(Script Script, IList<ProcedureParameter> Parameters, FunctionReturnType? Returns)
{
    public static IReadOnlyList<PublicObject> All { get; } =
    [
        .. Checkout.Product.Modules
            .Where(module => module.Name.StartsWith("er.", StringComparison.Ordinal))
            .OrderBy(module => module.Name, StringComparer.Ordinal)
            .Select(Read),
    ];

    private static PublicObject Read(Script script)
    {
        TSqlStatement statement = Syntax.Parse(script.Text, script.Path).Batches[0].Statements[0];
        return new PublicObject(
            script, (statement as ProcedureStatementBodyBase)?.Parameters ?? [], (statement as FunctionStatementBody)?.ReturnType);
    }
}
