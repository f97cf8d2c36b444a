namespace ER.Embedded;

/// <summary>What every statement that changes rows has to do.</summary>
internal static class Writes
{
    public static Table Target(Session session, Translator translator, TableReference target)
    {
        if (target is VariableTableReference variable)
        {
            return session.TableVariable(variable.Variable.Name);
        }

        var named = target as NamedTableReference ?? throw SqlError.Unsupported(target);
        Hints.Check(named.TableHints);
        SqlError.RefuseIf(translator.IsCommonTable(named.SchemaObject), "Writing through a CTE");
        return session.Find(named.SchemaObject) switch
        {
            Table table => table,
            Module { Kind: ModuleKind.View } view => throw SqlError.Unsupported($"Writing through the view {view.FullName}"),
            _ => throw SqlError.InvalidObject(Syntax.Display(named.SchemaObject)),
        };
    }

    public static void RefuseOutput(DataModificationSpecification change)
    {
        SqlError.Refuse(change.OutputClause);
        SqlError.Refuse(change.OutputIntoClause);
    }

    /// <summary>A query that runs to its end before any row is written. A scan that DuckDB starts later would see the writes.</summary>
    public static string Beforehand(string query) => $"WITH beforehand AS MATERIALIZED ({query}) FROM beforehand";

    /// <summary>Writes, then checks the constraints that the write could have broken, as one unit.</summary>
    /// <param name="isOneStatement">Whether <paramref name="write"/> is atomic by itself.</param>
    public static long Run(Session session, Constraints constraints, Func<long> write, bool isOneStatement = true)
    {
        Table table = constraints.Table;
        session.RequireWritable(table);
        long rows = isOneStatement && constraints.IsEmpty ? Write() : session.Transaction.Atomically(Write);
        if (table.Kind == TableKind.Variable)
        {
            session.Frame.TableVariables[table.Name].Changed();
        }

        return rows;

        long Write()
        {
            try
            {
                long written = write();
                if (written > 0)
                {
                    session.NoteChange(table);
                }

                constraints.Check(written);
                return written;
            }
            catch (SqlError error) when (NativeErrors.NullColumn(error, table) is { } column)
            {
                throw table.NullError(column);
            }
        }
    }
}
