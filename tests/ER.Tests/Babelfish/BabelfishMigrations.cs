using ER.Deployment;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests;

internal static class BabelfishMigrations
{
    /// <summary>Babelfish takes one column in each ALTER TABLE ... ADD. The hash stays, so the journal is the product's own.</summary>
    public static Script AddingOneColumnAtATime(Script migration)
    {
        string text = migration.Text;
        foreach (AlterTableAddTableElementStatement add in Syntax.Parse(text).All<AlterTableAddTableElementStatement>()
            .Where(add => add.Definition.ColumnDefinitions.Count > 1 && add.Definition.TableConstraints.Count == 0)
            .OrderByDescending(add => add.StartOffset))
        {
            IEnumerable<string> statements =
                add.Definition.ColumnDefinitions.Select(column => $"ALTER TABLE {add.SchemaObjectName.Dotted()} ADD {column.Text()};");
            text = text.Remove(add.StartOffset, add.FragmentLength).Insert(add.StartOffset, string.Join('\n', statements));
        }

        return migration with { Text = text };
    }
}
