namespace ER.Embedded;

/// <summary>Translates every statement of every module and runs none. It follows calls, so a step sees its caller's #tables.</summary>
internal sealed class ModuleChecker(Session session)
{
    private readonly List<SqlError> errors = [];
    private readonly HashSet<int> finished = [];
    private readonly HashSet<(int Module, string Tables)> tried = [];

    public IEnumerable<SqlError> Check()
    {
        foreach (Module module in session.Catalog.Objects.OfType<Module>().OrderBy(module => module.FullName, Names.Comparer))
        {
            Attempt(module, 0, () => module.Kind == ModuleKind.Procedure ? Visit(module) : new Translator(session).Describe(module) is not null);
        }

        return errors.DistinctBy(error => (error.Procedure, error.Line, error.Number));
    }

    // A NULL would fold away much of what has to be checked.
    private static void Fill(Variable variable) => variable.Value = variable.Type switch
    {
        { IsString: true } => "1",
        { IsNumber: true } => Convert.ChangeType(1, variable.Type.ClrType, CultureInfo.InvariantCulture),
        _ => null,
    };

    /// <returns>False if something had to wait for a #table that another caller may bring.</returns>
    private bool Attempt(Module module, int line, Func<bool> check)
    {
        session.BeginStatement();
        try
        {
            return check();
        }
        catch (SqlError error) when (error.Number is 208 or 4701 && error.Message.Contains('#', StringComparison.Ordinal))
        {
            return false;
        }
        catch (SqlError error)
        {
            (error.Procedure, error.Line) = error.Procedure is null ? (module.FullName, line) : (error.Procedure, error.Line);
            errors.Add(error);
            return true;
        }
    }

    private bool Visit(Module module)
    {
        Frame caller = session.Frame;
        if (finished.Contains(module.Id)
            || !tried.Add((module.Id, string.Join(' ', caller.TemporaryTables.Select(table => table.Name).Distinct().Order()))))
        {
            return finished.Contains(module.Id);
        }

        ProcedureStatementBody procedure = module.Parse<ProcedureStatementBody>();
        Frame frame = session.Frame = new Frame(caller, module);
        try
        {
            foreach (ProcedureParameter parameter in procedure.Parameters)
            {
                frame.Variables[parameter.VariableName.Value] = new Variable(TypeSyntax.ReadParameter(parameter.DataType));
            }

            new Interpreter(session, _ => { }, _ => 0).Declare(procedure.StatementList.Statements);
            frame.Variables.Values.ToList().ForEach(Fill);
            return Visit(module, procedure.StatementList.Statements) && finished.Add(module.Id);
        }
        finally
        {
            session.Frame = caller;
            session.Release(frame, ownsTemporaries: true);
        }
    }

    private bool Visit(Module module, IEnumerable<TSqlStatement?> statements) =>
        statements.OfType<TSqlStatement>()
            .Aggregate(true, (isWhole, statement) => Attempt(module, statement.StartLine, () => Visit(module, statement)) && isWhole);

    private bool Visit(Module module, TSqlStatement statement)
    {
        switch (statement)
        {
            case BeginEndBlockStatement block:
                return Visit(module, block.StatementList.Statements);
            case TryCatchStatement guarded:
                return Visit(module, [.. guarded.TryStatements.Statements, .. guarded.CatchStatements.Statements]);
            case IfStatement choice:
                return Visit(module, [choice.ThenStatement, choice.ElseStatement]) & Translate(choice.Predicate);
            case WhileStatement loop:
                return Visit(module, [loop.Statement]) & Translate(loop.Predicate);
            case ExecuteStatement call:
                return Visit(call.ExecuteSpecification);
            default:
                Translate(statement);
                return true;
        }
    }

    // What dynamic SQL and a procedure that is named by a variable will do is not known here.
    private bool Visit(ExecuteSpecification call)
    {
        if (call.ExecutableEntity is not ExecutableProcedureReference { ProcedureReference.ProcedureReference.Name: { } name } reference
            || name.BaseIdentifier.Value.StartsWith("sp_", StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        Module callee = session.Catalog.Find(name) as Module
            ?? throw new SqlError(2812, $"Could not find stored procedure '{Syntax.Display(name)}'.");
        new Arguments(session, callee.FullName).Bind(new Frame(null, null), callee.Parse<ProcedureStatementBody>().Parameters, reference.Parameters);
        return Visit(callee);
    }

    private bool Translate(BooleanExpression condition) => new Translator(session).Translate(condition, Scope.Empty) is not null;

    private void Translate(TSqlStatement statement)
    {
        var translator = new Translator(session);
        switch (statement)
        {
            case SelectStatement select:
                translator.Prepare(select);
                Query query = translator.Translate(select.QueryExpression).AsResult();
                if (select.Into?.BaseIdentifier.Value is ['#', ..])
                {
                    new Definitions(session).SelectInto(select.Into, query);
                }

                break;
            case InsertStatement insert:
                new Inserts(session).Run(insert, (_, _) => []);
                break;
            case UpdateStatement update:
                new Changes(session).Update(update);
                break;
            case DeleteStatement delete:
                new Changes(session).Delete(delete);
                break;
            case SetVariableStatement { Expression: { } value } set:
                Assign(set.Variable.Name, value);
                break;
            case DeclareVariableStatement declare:
                declare.Declarations.Where(element => element.Value is not null).ToList()
                    .ForEach(element => Assign(element.VariableName.Value, element.Value));
                break;
            case CreateTableStatement { SchemaObjectName.BaseIdentifier.Value: ['#', ..] }:
            case CreateIndexStatement { OnName.BaseIdentifier.Value: ['#', ..] }:
            case AlterTableAddTableElementStatement { SchemaObjectName.BaseIdentifier.Value: ['#', ..] }:
                new Definitions(session).Run(statement);
                break;
        }

        void Assign(string name, ScalarExpression value) =>
            session.Conversions.Implicit(translator.Translate(value, Scope.Empty), session.Frame.Variable(name).Type);
    }
}
