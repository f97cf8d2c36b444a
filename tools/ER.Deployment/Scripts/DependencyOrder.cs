namespace ER.Deployment;

/// <summary>Puts each module after those that it uses, because views and inline functions are bound when they are created.</summary>
internal sealed class DependencyOrder
{
    private readonly Dictionary<string, Script> scripts;
    private readonly HashSet<string> visited = [];
    private readonly List<Script> ordered = [];

    private DependencyOrder(IEnumerable<Script> objects) =>
        scripts = objects.ToDictionary(script => script.Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>CLR functions first. The hash of a view or function covers what it is bound to, so that it is bound afresh.</summary>
    public static List<Script> SortModules(IReadOnlyList<Script> objects)
    {
        var order = new DependencyOrder(objects);
        foreach (Script script in objects.OrderByDescending(script => script.IsClrFunction).ThenBy(script => script.Kind))
        {
            order.Visit(script);
        }

        return order.ordered.FindAll(script => script.Kind != ScriptKind.Table);
    }

    private void Visit(Script script)
    {
        if (!visited.Add(script.Name))
        {
            return;
        }

        string[] used = [.. SqlText.MentionedObjects(script.Text).Where(name => name != script.Name && scripts.ContainsKey(name))];
        foreach (string name in used)
        {
            Visit(scripts[name]);
        }

        if (script.Kind is ScriptKind.View or ScriptKind.Function)
        {
            script = script with { Hash = SqlText.Hash(script.Hash + string.Concat(used.Select(name => scripts[name].Hash))) };
            scripts[script.Name] = script;
        }

        ordered.Add(script);
    }
}
