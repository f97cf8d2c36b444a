using ER.Deployment;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests;

/// <summary>
/// Babelfish can fail at INSERT ... EXEC of a procedure that calls another with OUTPUT parameters. So that the tSQLt tests of such
/// procedures still run, their result goes INTO a table, and the test's INSERT reads that.
/// </summary>
internal static class BabelfishInsertExec
{
    private const string Handover = "dbo.LastResult";

    /// <summary>Each such procedure, and the one that returns its rows.</summary>
    private static readonly Dictionary<string, string> Returners = new()
    {
        ["er.Block"] = "er_internal.ShowEstimate",
        ["er.Explain"] = "er_internal.ExplainPair",
        ["er.FindMatches"] = "er_internal.MatchProbes",
        ["er.FindTableMatches"] = "er_internal.MatchProbes",
        ["er.LinkMentions"] = "er_internal.LinkText",
        ["er_internal.ListFoundEntities"] = "er_internal.ListFoundEntities",
    };

    public static void RedirectResults(IDatabase database)
    {
        foreach (Script module in Checkout.Product.Modules.Where(module => Returners.ContainsValue(module.Name)))
        {
            string definition = module.Definition("ALTER");
            IEnumerable<QuerySpecification> results = Syntax.Parse(definition).All<SelectStatement>().Where(select => select.Into is null)
                .Select(select => select.QueryExpression).OfType<QuerySpecification>().Where(query => query.SelectElements[0] is not SelectSetVariable);
            database.Execute(results.Reverse().Aggregate(definition, (text, result) => text.Insert(result.FromClause.StartOffset, $"INTO {Handover} ")));
        }
    }

    public static string Rewrite(string script)
    {
        foreach (InsertStatement insert in Syntax.Parse(script).All<InsertStatement>().OrderByDescending(insert => insert.StartOffset))
        {
            if (insert.InsertSpecification.InsertSource is ExecuteInsertSource { Execute: var call }
                && call.All<ProcedureReference>().Any(procedure => Returners.ContainsKey(procedure.Name.Dotted())))
            {
                string head = script[insert.StartOffset..call.StartOffset];
                script = script.Remove(insert.StartOffset, insert.FragmentLength)
                    .Insert(insert.StartOffset, $"BEGIN {call.Text()}; {head} SELECT * FROM {Handover}; DROP TABLE {Handover}; END;");
            }
        }

        return script;
    }
}
