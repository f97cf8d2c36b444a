namespace ER.Embedded;

/// <summary>CREATE and ALTER of procedures, views and functions.</summary>
internal sealed class ModuleDefinitions(Session session)
{
    /// <param name="check">Whether to bind a view or function now, as SQL Server does, rather than at its first use.</param>
    public void Define(ModuleHeader header, string text, bool check)
    {
        session.Transaction.RequireWritable();
        SqlError.RefuseIf(header.Name.StartsWith('#'), "A temporary procedure");
        string schema = session.Catalog.RequireSchema(header.Schema);
        Module module = (session.Catalog.Find(schema, header.Name), header.IsAlter) switch
        {
            (null, false) => new Module(session.Store.NextId(), schema, header.Name, header.Kind, text),
            (_, false) => throw SqlError.AlreadyExists(header.Name),
            (null, true) => throw SqlError.InvalidObject($"{schema}.{header.Name}"),
            (Module existing, true) when existing.Kind == header.Kind => existing with { Text = text },
            _ => throw new SqlError(
                2010, $"Cannot perform alter on '{schema}.{header.Name}' because it is an incompatible object type."),
        };
        if (check)
        {
            Check(module);
        }

        session.Transaction.Atomically(() =>
        {
            session.Catalog.Replace(module);
            return 0;
        });
    }

    private void Check(Module module)
    {
        if (module.Kind == ModuleKind.Function
            && module.Parse<FunctionStatementBody>() is { ReturnType: not SelectFunctionReturnType } function)
        {
            SqlError.RefuseIf(function.MethodSpecifier is null, $"The multi-statement function {module.FullName}");
            ExternalFunction.Bind(module.FullName, function, session.Store.Options.Assemblies);
        }

        new Translator(session).Describe(module);
    }
}
