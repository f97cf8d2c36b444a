namespace ER.Embedded;

/// <summary>How firmly an expression holds its collation, from the weakest to the strongest.</summary>
internal enum CollationLabel
{
    Default,
    Implicit,

    /// <summary>Made from columns of two collations: it can be stored, but not compared or returned.</summary>
    Conflicting,
    Explicit,
}

/// <summary>A collation, reduced to whether case and accents count. Order is always by code point.</summary>
internal sealed record Collation(string Name, CollationLabel Label)
{
    public static readonly Collation Default = new("SQL_Latin1_General_CP1_CI_AS", CollationLabel.Default);

    public bool IgnoresCase => Name.Contains("_CI_", StringComparison.OrdinalIgnoreCase);

    public static Collation Named(string name, CollationLabel label)
    {
        if (Names.Same(name, "DATABASE_DEFAULT") || Names.Same(name, "CATALOG_DEFAULT"))
        {
            return Default with { Label = label };
        }

        string[] endings = ["_BIN2", "_CI_AS", "_CS_AS"];
        return name.Contains("Latin1_General", StringComparison.OrdinalIgnoreCase)
            && endings.Any(ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            ? new Collation(name, label)
            : throw SqlError.Unsupported($"The collation {name}");
    }

    /// <summary>SQL Server's rules of collation precedence.</summary>
    public static Collation Combine(Collation left, Collation right)
    {
        if (left.Label != right.Label || Names.Same(left.Name, right.Name))
        {
            return left.Label >= right.Label ? left : right;
        }

        var conflict = new Collation($"\"{left.Name}\" and \"{right.Name}\"", CollationLabel.Conflicting);
        return left.Label == CollationLabel.Explicit ? conflict.Resolved() : conflict;
    }

    /// <summary>Refuses a column of a result or a view that has none.</summary>
    public void RequireForColumn(int number)
    {
        if (Label == CollationLabel.Conflicting)
        {
            throw SqlError.Compile(451, $"Cannot resolve the collation conflict between {Name} for column {number} of a SELECT statement.");
        }
    }

    /// <summary>This collation, for an operation that needs one.</summary>
    public Collation Resolved() => Label == CollationLabel.Conflicting
        ? throw SqlError.Compile(468, $"Cannot resolve the collation conflict between {Name}.")
        : this;
}
