using ER.Deployment;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests.Deployment;

/// <summary>The tables that a sequence of scripts leaves behind: each column, constraint and index, in one spelling.</summary>
internal sealed class SchemaModel
{
    private readonly Sql140ScriptGenerator generator = new();
    private readonly List<Part> parts = [];

    public SchemaModel(IEnumerable<string> scripts)
    {
        foreach (TSqlStatement statement in scripts.SelectMany(script => Syntax.Parse(script).Batches).SelectMany(batch => batch.Statements))
        {
            Apply(statement);
        }
    }

    /// <summary>Columns are numbered, since their order matters to bulk loads.</summary>
    public IEnumerable<string> Lines =>
        parts.GroupBy(part => (part.Table, IsColumn: part.Definition is ColumnDefinition)).SelectMany(group =>
            group.Select((part, index) => $"{part.Table}{(group.Key.IsColumn ? $" column {index + 1}" : "")}: {Spell(part.Definition)}"));

    private void Apply(TSqlStatement statement)
    {
        switch (statement)
        {
            case CreateTableStatement create:
                Add(create.SchemaObjectName, create.Definition);
                break;
            case AlterTableAddTableElementStatement alter:
                Add(alter.SchemaObjectName, alter.Definition);
                break;
            case CreateIndexStatement index:
                parts.Add(new Part(index.OnName.Dotted(), index.Name.Value, index));
                break;
            case AlterTableAlterColumnStatement alter:
                AlterColumn(alter);
                break;
            case AlterTableDropTableElementStatement drop:
                drop.AlterTableDropTableElements.ToList().ForEach(element => parts.Remove(Find(drop.SchemaObjectName, element.Name)));
                break;
            case DropIndexStatement drop:
                drop.All<DropIndexClause>().ForEach(index => parts.Remove(Find(index.Object, index.Index)));
                break;
            case DropTableStatement drop:
                parts.RemoveAll(part => drop.Objects.Any(table => table.Dotted() == part.Table));
                break;
            case CreateSchemaStatement or DataModificationStatement:
                break;
            default:
                throw new NotSupportedException($"Teach {nameof(SchemaModel)} what this does to the tables: {statement.Text()}");
        }
    }

    private void Add(SchemaObjectName table, TableDefinition definition)
    {
        parts.AddRange(definition.ColumnDefinitions.Select(column => new Part(table.Dotted(), column.ColumnIdentifier.Value, column)));
        parts.AddRange(definition.TableConstraints.Select(key => new Part(table.Dotted(), key.ConstraintIdentifier?.Value, key)));
        parts.AddRange(definition.Indexes.Select(index => new Part(table.Dotted(), index.Name.Value, index)));
    }

    private void AlterColumn(AlterTableAlterColumnStatement alter)
    {
        var column = (ColumnDefinition)Find(alter.SchemaObjectName, alter.ColumnIdentifier).Definition;
        (column.DataType, column.Collation) = (alter.DataType, alter.Collation);
        column.Constraints.OfType<NullableConstraintDefinition>().Single().Nullable =
            alter.AlterTableAlterColumnOption != AlterTableAlterColumnOption.NotNull;
    }

    private Part Find(SchemaObjectName table, Identifier name) => parts.Single(part => part.Table == table.Dotted() && part.Name == name.Value);

    private string Spell(TSqlFragment definition)
    {
        generator.GenerateScript(definition, out string text);
        return string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }

    private sealed record Part(string Table, string? Name, TSqlFragment Definition);
}
