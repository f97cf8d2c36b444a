namespace ER.Embedded;

/// <summary>One running batch, procedure or piece of dynamic SQL, with what it has declared.</summary>
internal sealed class Frame(Frame? caller, Module? procedure)
{
    public Frame? Caller { get; } = caller;

    public Module? Procedure { get; } = procedure;

    public int Depth { get; init; } = caller is null ? 0 : caller.Depth + 1;

    public Dictionary<string, Variable> Variables { get; } = new(Names.Comparer);

    public Dictionary<string, TableVariable> TableVariables { get; } = new(Names.Comparer);

    /// <summary>The #tables that end with this frame. A plain batch shares the session's.</summary>
    public Dictionary<string, Table> OwnTemporaries { get; init; } = new(Names.Comparer);

    public long? LastIdentity { get; set; }

    public int ReturnCode { get; set; }

    public int Line { get; set; }

    /// <summary>Where it has got to. Dynamic SQL within a procedure counts as the line that ran it.</summary>
    public (string? Procedure, int Line) Location =>
        Procedure is null && Caller?.Location is { Procedure: not null } outer ? outer : (Procedure?.FullName, Line);

    public IEnumerable<Table> TemporaryTables => OwnTemporaries.Values.Concat(Caller?.TemporaryTables ?? []);

    public static SqlError Undeclared(string name) => SqlError.Compile(137, $"Must declare the scalar variable \"{name}\".");

    public Variable Variable(string name) => Variables.GetValueOrDefault(name) ?? throw Undeclared(name);

    /// <summary>The nearest frame that has a #table of this name.</summary>
    public Frame? OwnerOf(string temporary) => OwnTemporaries.ContainsKey(temporary) ? this : Caller?.OwnerOf(temporary);

    public Table? FindTemporary(string name) => OwnerOf(name)?.OwnTemporaries[name];
}

/// <summary>A variable or a parameter.</summary>
internal sealed class Variable(SqlType declared)
{
    public SqlType Declared { get; } = declared;

    /// <summary>The declared type, or for sql_variant that of the value.</summary>
    public SqlType Type { get; private set; } = declared.Kind == TypeKind.Variant ? SqlType.Null : declared;

    public object? Value { get; set; }

    public Scalar Read() => Scalar.Constant(Type, Value) with { IsVariant = Declared.Kind == TypeKind.Variant };

    public void Assign(Scalar value, Session session)
    {
        if (Declared.Kind == TypeKind.Variant)
        {
            Type = value.Type.IsMax
                ? throw new SqlError(206, $"Operand type clash: {value.Type} is incompatible with sql_variant")
                : value.Type with { Collation = Collation.Default };
        }

        Value = session.Evaluate(session.Conversions.Implicit(value, Type));
    }
}
