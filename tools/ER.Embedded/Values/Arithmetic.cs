namespace ER.Embedded;

/// <summary>Operators, with SQL Server's result types. DuckDB itself reports integer and decimal overflow.</summary>
internal sealed class Arithmetic(BuiltinCalls calls, Conversions conversions)
{
    /// <summary>The value that an assignment such as += gives its target.</summary>
    public Scalar Assign(Scalar target, AssignmentKind kind, Scalar value) => kind == AssignmentKind.Equals
        ? value
        : Apply(target, kind switch
        {
            AssignmentKind.AddEquals => BinaryExpressionType.Add,
            AssignmentKind.SubtractEquals => BinaryExpressionType.Subtract,
            AssignmentKind.MultiplyEquals => BinaryExpressionType.Multiply,
            AssignmentKind.DivideEquals => BinaryExpressionType.Divide,
            AssignmentKind.ModEquals => BinaryExpressionType.Modulo,
            AssignmentKind.BitwiseAndEquals => BinaryExpressionType.BitwiseAnd,
            AssignmentKind.BitwiseOrEquals => BinaryExpressionType.BitwiseOr,
            AssignmentKind.BitwiseXorEquals => BinaryExpressionType.BitwiseXor,
            _ => throw SqlError.Unsupported(kind.ToString()),
        }, value);

    public Scalar Apply(Scalar left, BinaryExpressionType operation, Scalar right)
    {
        SqlType type = TypeRules.Common(left.Type, right.Type);
        bool isBitwise =
            operation is BinaryExpressionType.BitwiseAnd or BinaryExpressionType.BitwiseOr or BinaryExpressionType.BitwiseXor;
        return type switch
        {
            { IsString: true } or { IsBinary: true } when operation == BinaryExpressionType.Add => Concatenate(left, right, type),
            { Kind: TypeKind.Null } => Scalar.Constant(SqlType.Int, null),
            { Kind: TypeKind.Bit } when isBitwise =>
                conversions.Convert(Integers(left, operation, right, SqlType.Int), type),
            { IsInteger: true } => Integers(left, operation, right, type),
            { IsDecimal: true } when !isBitwise => Decimals(left, operation, right, type),
            { IsApproximate: true } when !isBitwise
                && operation != BinaryExpressionType.Modulo => Floats(left, operation, right, type),
            { IsTemporal: true } => throw SqlError.Unsupported("Arithmetic on dates without DATEADD"),
            _ => throw SqlError.InvalidOperand(type, operation.ToString().ToLowerInvariant()),
        };
    }

    public Scalar Negate(Scalar value)
    {
        if (value.Type.Kind is TypeKind.TinyInt or TypeKind.Null)
        {
            value = conversions.Implicit(value, SqlType.SmallInt);
        }

        return value switch
        {
            { Type.IsNumber: false } or { Type.Kind: TypeKind.Bit } => throw SqlError.InvalidOperand(value.Type, "minus"),
            { Integer: { } whole } when Scalar.Fitting(-(Int128)whole, value.Type) is { } negated => negated,
            { Value: double number } => Scalar.Constant(value.Type, -number),
            { Value: decimal number } => Scalar.Constant(value.Type, -number),
            _ => new Scalar($"(- {value.Sql})", value.Type),
        };
    }

    public static Scalar Complement(Scalar value) => value.Type.Kind switch
    {
        TypeKind.Bit => new Scalar($"(NOT {value.Sql})", value.Type),
        _ when value.Type.IsInteger => new Scalar($"(~ {value.Sql})", value.Type),
        _ => throw SqlError.InvalidOperand(value.Type, "'~'"),
    };

    /// <summary>A string made of parts with the given lengths. Unless one is max, it is cut at 8,000 bytes.</summary>
    public Scalar Limit(Scalar joined, SqlType family, IReadOnlyCollection<int> lengths)
    {
        int total = lengths.Contains(SqlType.Max) ? SqlType.Max : Math.Max(1, lengths.Sum());
        return conversions.Convert(joined.As(family.Varying(total)), family.Varying(Math.Min(total, family.LengthLimit)));
    }

    private Scalar Concatenate(Scalar left, Scalar right, SqlType type)
    {
        if ((left.Type.IsBinary && right.Type.IsString) || (left.Type.IsString && right.Type.IsBinary))
        {
            throw SqlError.Compile(
                402, $"The data types {left.Type.Name} and {right.Type.Name} are incompatible in the add operator.");
        }

        Scalar joined = (left, right) switch
        {
            _ when left.IsNull || right.IsNull => Scalar.Constant(type, null),
            ({ Value: string first }, { Value: string second }) => Scalar.Constant(type, first + second),
            _ => new Scalar($"({left.Sql} || {right.Sql})", type),
        };
        return Limit(joined, type, [left.Type.Length, right.Type.Length]);
    }

    private Scalar Integers(Scalar left, BinaryExpressionType operation, Scalar right, SqlType type)
    {
        (left, right) = (conversions.Implicit(left, type), conversions.Implicit(right, type));
        if (left.Integer is { } first && right.Integer is { } second && Fold(first, operation, second) is { } result
            && Scalar.Fitting(result, type) is { } folded)
        {
            return folded;
        }

        bool mayBeZero = right.Integer is null or 0;
        return operation switch
        {
            BinaryExpressionType.Divide when mayBeZero =>
                conversions.Convert(calls.Call(NumberFunctions.DivideIntegers, left, right), type),
            BinaryExpressionType.Modulo when mayBeZero =>
                conversions.Convert(calls.Call(NumberFunctions.Remainder, left, right), type),
            BinaryExpressionType.Divide => new Scalar($"({left.Sql} // {right.Sql})", type),
            BinaryExpressionType.BitwiseXor => new Scalar($"xor({left.Sql}, {right.Sql})", type),
            _ => new Scalar($"({left.Sql} {Symbol(operation)} {right.Sql})", type),
        };
    }

    private static Int128? Fold(Int128 left, BinaryExpressionType operation, Int128 right) => operation switch
    {
        BinaryExpressionType.Add => left + right,
        BinaryExpressionType.Subtract => left - right,
        BinaryExpressionType.Multiply => left * right,
        BinaryExpressionType.Divide when right != 0 => left / right,
        _ => null,
    };

    private Scalar Floats(Scalar left, BinaryExpressionType operation, Scalar right, SqlType type)
    {
        (left, right) = (conversions.Implicit(left, type), conversions.Implicit(right, type));
        return operation == BinaryExpressionType.Divide && right.Value is not (double and not 0.0)
            ? conversions.Convert(calls.Call(NumberFunctions.Divide, left, right), type)
            : new Scalar($"({left.Sql} {Symbol(operation)} {right.Sql})", type);
    }

    private Scalar Decimals(Scalar left, BinaryExpressionType operation, Scalar right, SqlType common)
    {
        (left, right) = (AsDecimal(left, common), AsDecimal(right, common));
        SqlType type = common.Kind == TypeKind.Money ? common : TypeRules.DecimalResult(operation, left.Type, right.Type);
        Scalar[] texts = [Scalar.Cast(left.Sql, SqlType.NVarCharMax), Scalar.Cast(right.Sql, SqlType.NVarCharMax)];

        // DuckDB would keep to 18 digits where both operands fit them.
        string wide = type.Precision > 18 ? $"CAST({left.Sql} AS DECIMAL(38,{left.Type.Scale}))" : left.Sql;
        return Scalar.Cast(operation switch
        {
            BinaryExpressionType.Divide => calls.Call(NumberFunctions.DivideDecimals, [.. texts, Scalar.Of(type.Scale)]).Sql,
            BinaryExpressionType.Modulo => calls.Call(NumberFunctions.DecimalRemainder, texts).Sql,
            _ => $"{wide} {Symbol(operation)} {right.Sql}",
        }, type);
    }

    private Scalar AsDecimal(Scalar value, SqlType common) => value switch
    {
        { Integer: { } whole, IsLiteral: true } =>
            Scalar.Constant(SqlType.Decimal(SqlText.Number(whole).TrimStart('-').Length, 0), (decimal)whole),
        _ => conversions.Implicit(value, value.Type.IsNumber ? TypeRules.AsDecimal(value.Type) : common),
    };

    private static string Symbol(BinaryExpressionType operation) => operation switch
    {
        BinaryExpressionType.Add => "+",
        BinaryExpressionType.Subtract => "-",
        BinaryExpressionType.Multiply => "*",
        BinaryExpressionType.Divide => "/",
        BinaryExpressionType.Modulo => "%",
        BinaryExpressionType.BitwiseAnd => "&",
        BinaryExpressionType.BitwiseOr => "|",
        _ => throw SqlError.Unsupported($"The operator {operation}"),
    };
}
