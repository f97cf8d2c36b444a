using System.Diagnostics;

namespace ER.Embedded;

/// <summary>Runs one batch from a client: control flow here, and set statements through their translations.</summary>
/// <param name="say">Takes the text of PRINT and of quiet RAISERRORs.</param>
/// <param name="output">Takes each result set, and returns its number of rows.</param>
internal sealed partial class Interpreter(Session session, Action<string> say, Func<Query, long> output)
{
    private Func<Query, long> output = output;

    private enum Flow
    {
        Next,
        Break,
        Continue,
        Return,
    }

    private Frame Frame => session.Frame;

    /// <summary>Runs text in the session's current frame.</summary>
    public void RunBatch(string batch)
    {
        // Installing is mostly the storing of procedures that a given run will never call.
        if (session.Store.Options.DefersParsing && ModuleHeader.Read(batch) is { } header)
        {
            new ModuleDefinitions(session).Define(header, batch, check: false);
            return;
        }

        IList<TSqlStatement> statements = Syntax.Parse(batch);
        if (statements is [var only] && ModuleHeader.Of(only) is { } parsed)
        {
            Frame.Line = only.StartLine;
            new ModuleDefinitions(session).Define(parsed, batch, check: true);
            return;
        }

        RunBody(statements);
    }

    private void RunBody(IList<TSqlStatement> statements)
    {
        Declare(statements);
        Run(statements);
    }

    /// <summary>A variable exists from the start of its batch, whether or not its DECLARE is ever reached.</summary>
    public void Declare(IList<TSqlStatement> statements)
    {
        var temporaries = new HashSet<string>(Names.Comparer);
        foreach (TSqlStatement statement in Syntax.Flatten(statements))
        {
            Frame.Line = statement.StartLine;
            foreach (DeclareVariableElement element in (statement as DeclareVariableStatement)?.Declarations ?? [])
            {
                Frame.Variables[Unused(element.VariableName.Value)] = new Variable(TypeSyntax.Read(element.DataType));
            }

            if (statement is DeclareTableVariableStatement { Body: var body })
            {
                Table table = new TableBuilder(session)
                    .Build("", Unused(body.VariableName.Value), TableKind.Variable, body.Definition);
                Frame.TableVariables[table.Name] = new TableVariable(table, session);
            }

            SchemaObjectName? created = (statement as CreateTableStatement)?.SchemaObjectName
                ?? (statement as SelectStatement)?.Into;
            if (created?.BaseIdentifier.Value is ['#', ..] name && !temporaries.Add(name))
            {
                throw SqlError.Compile(2714, $"There is already an object named '{name}' in the database.");
            }
        }

        string Unused(string name) => Frame.Variables.ContainsKey(name) || Frame.TableVariables.ContainsKey(name)
            ? throw SqlError.Compile(134, $"The variable name '{name}' has already been declared.")
            : name;
    }

    private Flow Run(IList<TSqlStatement> statements)
    {
        foreach (TSqlStatement statement in statements)
        {
            if (Run(statement) is not Flow.Next and var flow)
            {
                return flow;
            }
        }

        return Flow.Next;
    }

    private Flow Run(TSqlStatement statement)
    {
        session.Cancellation.ThrowIfCancellationRequested();
        Frame.Line = statement.StartLine;
        session.BeginStatement();
        try
        {
            return Dispatch(statement);
        }
        catch (SqlError error) when (error.Origin is null)
        {
            Notice(error);
            throw;
        }
    }

    private Flow Dispatch(TSqlStatement statement)
    {
        switch (statement)
        {
            case BeginEndBlockStatement block:
                return Run(block.StatementList.Statements);
            case IfStatement choice:
                return (Holds(choice.Predicate) ? choice.ThenStatement : choice.ElseStatement) is { } branch
                    ? Run(branch)
                    : Flow.Next;
            case WhileStatement loop:
                return Loop(loop);
            case TryCatchStatement guarded:
                return Guard(guarded);
            case BreakStatement:
                return Flow.Break;
            case ContinueStatement:
                return Flow.Continue;
            case ReturnStatement exit:
                Frame.ReturnCode = exit.Expression is null ? 0 : Evaluate<int?>(exit.Expression, SqlType.Int) ?? 0;
                session.RowCount = 1;
                return Flow.Return;
            case ExecuteStatement call:
                Execute(call);
                return Flow.Next;
            case DeclareTableVariableStatement:
                return Flow.Next;
            default:
                long started = Stopwatch.GetTimestamp();
                session.RowCount = Perform(statement);
                Report(started, session.RowCount);
                return Flow.Next;
        }
    }

    /// <summary>Runs a statement that holds no others, and returns its @@ROWCOUNT.</summary>
    private long Perform(TSqlStatement statement)
    {
        switch (statement)
        {
            case SelectStatement select:
                return Select(select);
            case InsertStatement insert:
                return new Inserts(session).Run(insert, CaptureRows);
            case UpdateStatement update:
                return new Changes(session).Update(update);
            case DeleteStatement delete:
                return new Changes(session).Delete(delete);
            case SetVariableStatement { Expression: not null, Identifier: null } set:
                return Assign(set.Variable.Name, set.AssignmentKind, set.Expression);
            case DeclareVariableStatement declare:
                return declare.Declarations.Where(element => element.Value is not null).Aggregate(
                    session.RowCount, (_, element) => Assign(element.VariableName.Value, AssignmentKind.Equals, element.Value));
            case PrintStatement print:
                say(Evaluate<string>(print.Expression, SqlType.NVarChar(4000)) ?? "");
                break;
            case ThrowStatement raise:
                throw Throw(raise);
            case RaiseErrorStatement raise:
                RaiseError(raise);
                break;
            case BeginTransactionStatement { Distributed: false }:
                session.Transaction.Begin();
                break;
            case CommitTransactionStatement:
                session.Transaction.Commit();
                break;
            case RollbackTransactionStatement { Name: null }:
                session.Transaction.Rollback();
                break;
            case PredicateSetStatement set:
                SetOption(set);
                break;
            case WaitForStatement { WaitForOption: WaitForOption.Delay } wait:
                session.Cancellation.WaitHandle.WaitOne(Evaluate<TimeSpan>(wait.Parameter, new SqlType(TypeKind.Time, Scale: 3)));
                session.Cancellation.ThrowIfCancellationRequested();
                break;
            default:
                new Definitions(session).Run(statement);
                break;
        }

        return 0;
    }

    private Flow Loop(WhileStatement loop)
    {
        while (Holds(loop.Predicate))
        {
            Flow flow = Run(loop.Statement);
            if (flow is Flow.Break or Flow.Return)
            {
                return flow == Flow.Break ? Flow.Next : flow;
            }

            Frame.Line = loop.StartLine;
        }

        return Flow.Next;
    }

    private bool Holds(BooleanExpression condition)
    {
        long started = Stopwatch.GetTimestamp();
        session.BeginStatement();
        bool holds = session.IsTrue(session.Translations.Translate(condition, () => new Translator(session).Translate(condition, Scope.Empty)));
        session.RowCount = 0;
        Report(started, 0);
        return holds;
    }

    private void Report(long started, long rows) => session.Store.Options.OnStatement?.Invoke(
        new StatementTiming(Frame.Location.Procedure, Frame.Location.Line, Stopwatch.GetElapsedTime(started), rows));

    private Scalar Translate(ScalarExpression expression) => new Translator(session).Translate(expression, Scope.Empty);

    private T? Evaluate<T>(ScalarExpression expression, SqlType type) =>
        (T?)session.Evaluate(session.Conversions.Implicit(Translate(expression), type));

    private long Assign(string name, AssignmentKind kind, ScalarExpression expression)
    {
        Variable variable = Frame.Variable(name);
        session.BeginStatement();
        Scalar value = expression is ScalarSubquery ? session.Translations.Translate(expression, () => Translate(expression)) : Translate(expression);
        variable.Assign(session.Arithmetic.Assign(variable.Read(), kind, value), session);
        return 1;
    }

    private void SetOption(PredicateSetStatement set)
    {
        const SetOptions Free = SetOptions.NoCount | SetOptions.XactAbort;
        const SetOptions AlwaysOn = SetOptions.AnsiNulls | SetOptions.AnsiPadding | SetOptions.AnsiWarnings | SetOptions.ArithAbort
            | SetOptions.ConcatNullYieldsNull | SetOptions.QuotedIdentifier;
        if ((set.Options & ~(Free | (set.IsOn ? AlwaysOn : SetOptions.NumericRoundAbort))) != 0)
        {
            throw SqlError.Unsupported(set);
        }

        if (set.Options.HasFlag(SetOptions.XactAbort))
        {
            session.AbortsOnError = set.IsOn;
        }
    }
}
