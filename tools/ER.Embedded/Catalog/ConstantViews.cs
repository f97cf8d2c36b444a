namespace ER.Embedded;

/// <summary>The rows of views that are made only of literals, such as a list of settings. Each is read once.</summary>
internal sealed class ConstantViews(Session session)
{
    private readonly Dictionary<int, Reading> readings = [];

    /// <summary>Null for any other view.</summary>
    public Content? Read(Module view, Func<Query> translate)
    {
        if (!readings.TryGetValue(view.Id, out Reading? known) || !known.Views.All(IsCurrent))
        {
            HashSet<Module> views = new(ReferenceEqualityComparer.Instance);
            readings[view.Id] = known = new Reading(views, IsConstant(view, views) ? Run(translate()) : null);
        }

        return known.Content;
    }

    private bool IsCurrent(Module view) => ReferenceEquals(session.Catalog.Find(view.Schema, view.Name), view);

    /// <param name="views">Gains those that the answer depends on.</param>
    private bool IsConstant(Module view, HashSet<Module> views) =>
        !views.Add(view) || Syntax.Find<TSqlFragment>(view.Parse<ViewStatementBody>().SelectStatement).TrueForAll(part => part switch
        {
            NamedTableReference named => session.Catalog.Find(named.SchemaObject) is Module { Kind: ModuleKind.View } inner && IsConstant(inner, views),
            TableReference => part is InlineDerivedTable or QueryDerivedTable,
            ScalarExpression => part is Literal or ColumnReferenceExpression or CastCall { Parameter: NullLiteral },
            _ => part is not (BooleanExpression or WithCtesAndXmlNamespaces),
        });

    private Content Run(Query query)
    {
        using ResultReader reader = session.Read(query);
        return new Content(query.Fields, reader.ReadAll());
    }

    public sealed record Content(Field[] Fields, List<object?[]> Rows);

    private sealed record Reading(HashSet<Module> Views, Content? Content);
}
