namespace ER.Embedded;

/// <summary>SELECT as a statement: to the client, into a table, or into variables.</summary>
internal sealed partial class Interpreter
{
    private long Select(SelectStatement select)
    {
        var translator = new Translator(session);
        translator.Prepare(select);
        if (select.QueryExpression is QuerySpecification body && body.SelectElements.Any(element => element is SelectSetVariable))
        {
            return SelectIntoVariables(body, translator);
        }

        Query query = session.Translations.Translate(select, () => translator.Translate(select.QueryExpression).AsResult());
        return select.Into is null ? output(query) : new Definitions(session).SelectInto(select.Into, query);
    }

    private long SelectIntoVariables(QuerySpecification select, Translator translator)
    {
        SelectSetVariable[] assignments = [.. select.SelectElements.Select(element => element as SelectSetVariable
            ?? throw SqlError.Compile(141, "A SELECT that assigns variables cannot also return data."))];
        if (select is { FromClause: null, WhereClause: null })
        {
            return assignments.Max(
                assignment => Assign(assignment.Variable.Name, assignment.AssignmentKind, assignment.Expression));
        }

        Query query = session.Translations.Translate(select, () => translator.Translate(select));
        List<object?[]> rows = session.Answer(query);
        for (int position = 0; position < assignments.Length && rows.Count > 0; position++)
        {
            SelectSetVariable assignment = assignments[position];
            IEnumerable<string> changed = assignments[..(rows.Count > 1 ? assignments.Length : position)].Select(
                other => other.Variable.Name);
            SqlError.RefuseIf(
                (rows.Count > 1 && assignment.AssignmentKind != AssignmentKind.Equals)
                || Syntax.Find<VariableReference>(assignment.Expression)
                    .Exists(read => changed.Contains(read.Name, Names.Comparer)),
                "A SELECT that reads a variable after assigning it, whose result SQL Server leaves undefined,");
            Frame.Variable(assignment.Variable.Name)
                .Assign(Scalar.Constant(query.Columns[position].Value.Type, rows[^1][position]), session);
        }

        return rows.Count;
    }
}
