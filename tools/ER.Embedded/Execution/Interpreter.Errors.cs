namespace ER.Embedded;

/// <summary>TRY, CATCH, THROW and RAISERROR.</summary>
internal sealed partial class Interpreter
{
    private const int UserError = 50000;
    private int openTryBlocks;

    /// <summary>A RAISERROR outside any TRY does not stop the batch. The client gets the first when the batch ends.</summary>
    public SqlError? DeferredError { get; private set; }

    /// <summary>Gives a new error its place, and the transaction its due.</summary>
    public void Notice(SqlError error)
    {
        error.Origin = Frame;
        if (error.Procedure is null)
        {
            (string? procedure, int line) = Frame.Location;
            (error.Procedure, error.Line) = (procedure, procedure is null && error.Line > 0 ? error.Line : line);
        }

        session.Transaction.Recover();
        if (session.AbortsOnError && !error.SparesTransaction)
        {
            session.Transaction.Doom();
        }

        session.Cancellation.ThrowIfCancellationRequested();
    }

    private Flow Guard(TryCatchStatement guarded)
    {
        Frame frame = Frame;
        SqlError caught;
        openTryBlocks++;
        try
        {
            return Run(guarded.TryStatements.Statements);
        }
        catch (SqlError error) when (!error.IsCompileError || error.Origin != frame)
        {
            caught = error;
        }
        finally
        {
            openTryBlocks--;
        }

        SqlError? outer = session.HandledError;
        session.HandledError = caught;
        try
        {
            return Run(guarded.CatchStatements.Statements);
        }
        finally
        {
            session.HandledError = outer;
        }
    }

    private SqlError Throw(ThrowStatement raise)
    {
        if (raise.ErrorNumber is null)
        {
            return session.HandledError?.Again()
                ?? SqlError.Compile(10704, "To rethrow an error, a THROW statement must be used inside a CATCH block.");
        }

        int number = Evaluate<int?>(raise.ErrorNumber, SqlType.Int) ?? 0;
        string message = Evaluate<string>(raise.Message, SqlType.NVarChar(2048)) ?? "";
        return number < UserError
            ? new SqlError(
                35100, $"Error number {number} in the THROW statement is outside the valid range of 50000 to 2147483647.")
            : new SqlError(number, MessageFormat.Apply(message, [])) { State = Evaluate<byte?>(raise.State, SqlType.TinyInt) ?? 1 };
    }

    private void RaiseError(RaiseErrorStatement raise)
    {
        SqlError.RefuseIf(!Translate(raise.FirstParameter).Type.IsString, "RAISERROR with a message number");
        string message = MessageFormat.Apply(
            Evaluate<string>(raise.FirstParameter, SqlType.NVarCharMax) ?? "", [.. raise.OptionalParameters.Select(Translate)]);
        int severity = Evaluate<int?>(raise.SecondParameter, SqlType.Int) ?? 0;
        if (severity <= 10)
        {
            say(message);
            return;
        }

        var error = new SqlError(UserError, message)
        {
            Severity = severity,
            State = Evaluate<int?>(raise.ThirdParameter, SqlType.Int) ?? 1,
            SparesTransaction = openTryBlocks == 0,
        };
        if (openTryBlocks > 0)
        {
            throw error;
        }

        Notice(error);
        DeferredError ??= error;
    }
}
