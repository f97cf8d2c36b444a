namespace ER.Embedded;

/// <summary>A T-SQL error on its way to a CATCH block or to the caller.</summary>
internal sealed class SqlError(int number, string message) : Exception(message)
{
    /// <summary>SQL Server's number for a feature that its edition lacks.</summary>
    public const int UnsupportedNumber = 40514;

    public int Number { get; } = number;

    public int Severity { get; init; } = 16;

    public int State { get; init; } = 1;

    /// <summary>SQL Server finds it while compiling, so no CATCH block of the same procedure sees it.</summary>
    public bool IsCompileError { get; init; }

    /// <summary>RAISERROR alone leaves the transaction as it is under XACT_ABORT.</summary>
    public bool SparesTransaction { get; init; }

    public string? Procedure { get; set; }

    public int Line { get; set; }

    /// <summary>The call that raised it. Null until the interpreter has seen it.</summary>
    public Frame? Origin { get; set; }

    /// <summary>The same error for a THROW with no arguments, which keeps the place where it first arose.</summary>
    public SqlError Again() => new(Number, Message) { Severity = Severity, State = State, Procedure = Procedure, Line = Line };

    public static SqlError Compile(int number, string message) => new(number, message) { IsCompileError = true };

    public static SqlError Unsupported(string construct) =>
        Compile(UnsupportedNumber, $"{construct} is not supported by the embedded engine.");

    public static SqlError Unsupported(TSqlFragment fragment)
    {
        string text = Syntax.TextOf(fragment).Split('\n')[0].Trim();
        return Unsupported($"{fragment.GetType().Name} ({(text.Length > 60 ? text[..60] + "..." : text)})");
    }

    /// <summary>Refuses an optional clause if it was written.</summary>
    public static void Refuse(TSqlFragment? clause)
    {
        if (clause is not null)
        {
            throw Unsupported(clause);
        }
    }

    public static void RefuseIf(bool isPresent, string construct)
    {
        if (isPresent)
        {
            throw Unsupported(construct);
        }
    }

    public static SqlError Overflow(string type) =>
        new(8115, $"Arithmetic overflow error converting expression to data type {type}.");

    public static SqlError InvalidObject(string name) => Compile(208, $"Invalid object name '{name}'.");

    public static SqlError InvalidColumn(string name) => Compile(207, $"Invalid column name '{name}'.");

    public static SqlError AlreadyExists(string name) => new(2714, $"There is already an object named '{name}' in the database.");

    public static SqlError InvalidOperand(SqlType type, string operation) =>
        Compile(8117, $"Operand data type {type.Name} is invalid for {operation} operator.");
}
