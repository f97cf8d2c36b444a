namespace ER.Embedded;

/// <summary>EXEC of procedures, dynamic SQL and system procedures.</summary>
internal sealed partial class Interpreter
{
    private const int MaxNesting = 32;
    private bool isCapturing;

    /// <summary>
    /// Runs work in a scope of its own, which ends its #tables and SET options, and must leave @@TRANCOUNT as it was.
    /// </summary>
    public void InScope(Frame frame, Action work)
    {
        if (frame.Depth > MaxNesting)
        {
            throw new SqlError(
                217, $"Maximum stored procedure, function, trigger, or view nesting level exceeded (limit {MaxNesting}).");
        }

        (Frame caller, bool abortsOnError, int transactions) = (Frame, session.AbortsOnError, session.Transaction.Count);
        session.Frame = frame;
        try
        {
            work();
        }
        catch (SqlError error) when (error.Origin is null)
        {
            Notice(error);
            throw;
        }
        catch (Exception exception) when (exception is not SqlError)
        {
            Abandon();
            throw;
        }
        finally
        {
            (session.Frame, session.AbortsOnError) = (caller, abortsOnError);
            session.Release(frame, ownsTemporaries: true);
        }

        if (session.Transaction.Count != transactions)
        {
            throw new SqlError(
                266, "Transaction count after EXECUTE indicates a mismatching number of BEGIN and COMMIT statements. "
                + $"Previous count = {transactions}, current count = {session.Transaction.Count}.");
        }
    }

    /// <summary>Settles the transaction when the client cancels, or its own code fails.</summary>
    public void Abandon()
    {
        session.Transaction.Recover();
        if (session.AbortsOnError)
        {
            session.Transaction.Doom();
        }
    }

    private void Execute(ExecuteStatement statement)
    {
        switch (statement.Options.OfType<ResultSetsExecuteOption>().FirstOrDefault())
        {
            case null or { ResultSetsOptionKind: ResultSetsOptionKind.Undefined }:
                Execute(statement.ExecuteSpecification);
                break;
            case var declared:
                ExecuteWithResultSets(statement.ExecuteSpecification, declared);
                break;
        }
    }

    private void Execute(ExecuteSpecification call)
    {
        SqlError.Refuse(call.LinkedServer);
        SqlError.Refuse(call.ExecuteContext);
        int returnCode = call.ExecutableEntity switch
        {
            ExecutableStringList text => RunDynamic(
                string.Concat(text.Strings.Select(part => Evaluate<string>(part, SqlType.NVarCharMax))), [], []),
            ExecutableProcedureReference { AdHocDataSource: null } procedure =>
                Call(NameOf(procedure.ProcedureReference), procedure.Parameters),
            var other => throw SqlError.Unsupported(other),
        };
        if (call.Variable is not null)
        {
            Frame.Variable(call.Variable.Name).Assign(Scalar.Of(returnCode), session);
        }
    }

    private List<string> NameOf(ProcedureReferenceName reference)
    {
        if (reference.ProcedureVariable is null)
        {
            return [.. reference.ProcedureReference.Name.Identifiers.Select(part => part.Value)];
        }

        string name = Evaluate<string>(reference.ProcedureVariable, SqlType.NVarCharMax) ?? "";
        return Names.Split(name) ?? throw new SqlError(203, $"The name '{name}' is not a valid identifier.");
    }

    private int Call(List<string> name, IList<ExecuteParameter> arguments)
    {
        string? schema = name is [.., var qualifier, _] ? qualifier : null;
        if (name.Count <= 2 && session.Catalog.Find(schema, name[^1]) is Module { Kind: ModuleKind.Procedure } module)
        {
            ProcedureStatementBody procedure = module.Parse<ProcedureStatementBody>();
            SqlError.Refuse(procedure.MethodSpecifier);
            session.Store.ParseAhead?.Around(module, procedure);
            return Invoke(new Frame(Frame, module), module.FullName, procedure.Parameters, arguments, () =>
                RunBody(procedure.StatementList.Statements));
        }

        return (schema is null || Names.Same(schema, "sys") ? name[^1].ToLowerInvariant() : "") switch
        {
            "sp_executesql" => ExecuteSql(arguments),
            "sp_getapplock" => CallSystem(name[^1], arguments, GetLock,
                "@Resource nvarchar(255), @LockMode varchar(32), @LockOwner varchar(32) = 'Transaction', @LockTimeout int = -1, "
                + "@DbPrincipal sysname = NULL"),
            "sp_releaseapplock" => CallSystem(name[^1], arguments, ReleaseLock,
                "@Resource nvarchar(255), @LockOwner varchar(32) = 'Transaction', @DbPrincipal sysname = NULL"),
            _ => throw new SqlError(2812, $"Could not find stored procedure '{string.Join('.', name)}'."),
        };
    }

    private int Invoke(
        Frame frame, string name, IList<ProcedureParameter> parameters, IList<ExecuteParameter> arguments, Action body)
    {
        List<(Variable Inner, Variable Outer)> outputs = new Arguments(session, name).Bind(frame, parameters, arguments);
        InScope(frame, body);
        outputs.ForEach(pair => pair.Outer.Assign(pair.Inner.Read(), session));
        return frame.ReturnCode;
    }

    private int RunDynamic(string text, IList<ProcedureParameter> parameters, IList<ExecuteParameter> arguments) =>
        Invoke(new Frame(Frame, null), "sp_executesql", parameters, arguments, () => RunBatch(text));

    private int ExecuteSql(IList<ExecuteParameter> arguments)
    {
        string Text(int position) => position >= arguments.Count ? "" : Translate(arguments[position].ParameterValue) switch
        {
            { Type.IsUnicode: true } or { IsNull: true } =>
                Evaluate<string>(arguments[position].ParameterValue, SqlType.NVarCharMax) ?? "",
            _ => throw new SqlError(214, "Procedure expects parameter '@statement' of type 'ntext/nchar/nvarchar'."),
        };

        return RunDynamic(Text(0), Syntax.ParseParameters(Text(1)), [.. arguments.Skip(2)]);
    }

    private int CallSystem(string name, IList<ExecuteParameter> arguments, Func<Frame, int> body, string parameters)
    {
        var frame = new Frame(Frame, null);
        new Arguments(session, name).Bind(frame, Syntax.ParseParameters(parameters), arguments);
        return body(frame);
    }

    private int GetLock(Frame call) =>
        (call.Variable("@Resource").Value, call.Variable("@LockMode").Value, call.Variable("@LockOwner").Value)
            is (string resource, string mode, string owner)
            ? session.Store.Locks.Acquire(session, resource, mode, owner, call.Variable("@LockTimeout").Value as int? ?? -1)
            : -999;

    private int ReleaseLock(Frame call)
    {
        string resource = call.Variable("@Resource").Value as string ?? "";
        return session.Store.Locks.Release(session, resource, call.Variable("@LockOwner").Value as string ?? "")
            ? 0
            : throw new SqlError(
                1223, $"Cannot release the application lock (Resource: '{resource}') because it is not currently held.");
    }

    private void Redirect(ExecuteSpecification call, Func<Query, long> receiver)
    {
        Func<Query, long> saved = output;
        output = receiver;
        try
        {
            Execute(call);
        }
        finally
        {
            output = saved;
        }
    }

    private void ExecuteWithResultSets(ExecuteSpecification call, ResultSetsExecuteOption declared)
    {
        var shapes = new Queue<Field[]>(declared.Definitions.Select(definition => (Field[])
        [
            .. (definition as InlineResultSetDefinition ?? throw SqlError.Unsupported(definition)).ResultColumnDefinitions
                .Select(column => column.ColumnDefinition)
                .Select(
                    column => new Field(column.ColumnIdentifier.Value, TypeSyntax.ReadColumn(column.DataType, column.Collation))),
        ]));
        Func<Query, long> next = output;
        Redirect(call, query => !shapes.TryDequeue(out Field[]? shape)
            ? throw new SqlError(
                11535, "EXECUTE statement failed because it sent more result sets than its WITH RESULT SETS clause specified.")
            : shape.Length != query.Columns.Count
            ? throw new SqlError(
                11537, $"WITH RESULT SETS specified {shape.Length} column(s), but the statement sent {query.Columns.Count}.")
            : next(new Translator(session).Reshape(query, shape)));
        if (shapes.Count > 0)
        {
            throw new SqlError(
                11536, "EXECUTE statement failed because it sent fewer result sets than its WITH RESULT SETS clause specified.");
        }
    }

    /// <summary>The rows of every result set of INSERT ... EXEC, converted to the given columns.</summary>
    private List<object?[]> CaptureRows(ExecuteSpecification call, Field[] fields)
    {
        if (isCapturing)
        {
            throw new SqlError(8164, "An INSERT EXEC statement cannot be nested.");
        }

        var rows = new List<object?[]>();
        isCapturing = true;
        try
        {
            Redirect(call, query =>
            {
                using ResultReader reader = session.Read(query.Columns.Count == fields.Length
                    ? new Translator(session).Reshape(query, fields)
                    : throw new SqlError(213, "Column name or number of supplied values does not match table definition."));
                rows.AddRange(reader.ReadAll());
                return reader.RowsRead;
            });
        }
        finally
        {
            isCapturing = false;
        }

        return rows;
    }
}
