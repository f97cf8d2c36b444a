using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests.Rules;

/// <summary>A rule of SQL Server's that neither the embedded engine nor Babelfish would enforce.</summary>
/// <param name="product">Every script, for what one file needs to know of another.</param>
internal delegate IEnumerable<Violation> Rule(TSqlScript script, IReadOnlyList<TSqlScript> product);

internal sealed record Violation(TSqlFragment Place, string Problem);
