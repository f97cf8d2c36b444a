namespace ER.Embedded;

/// <summary>T-SQL's scalar functions of numbers, dates and NULLs, and the way in to all the others.</summary>
internal sealed partial class BuiltinFunctions(Session session)
{
    private readonly BuiltinCalls calls = session.Calls;
    private readonly Conversions conversions = session.Conversions;

    /// <param name="name">In upper case.</param>
    public Scalar Call(string name, Scalar[] arguments) =>
        Number(name, arguments) ?? Text(name, arguments) ?? Date(name, arguments) ?? Json(name, arguments)
            ?? OfSession(Environment(name, arguments) ?? throw SqlError.Unsupported($"The function {name} with {arguments.Length} arguments"));

    public Scalar Coalesce(Scalar[] values, SqlType type)
    {
        Scalar[] converted = [.. values.Select(value => conversions.Implicit(value, type)).Where(value => !value.IsNull)];
        return converted switch
        {
            [] => Scalar.Constant(type, null),
            [{ IsConstant: true } first, ..] => first,
            _ => new Scalar($"coalesce({SqlText.List(converted)})", type),
        };
    }

    /// <summary>DATEADD and its kin, whose first argument is a keyword.</summary>
    public Scalar CallWithDatePart(string name, string written, Scalar[] arguments)
    {
        Scalar part = Scalar.Of(DateFunctions.PartName(written));
        return (name, arguments) switch
        {
            ("DATEADD", [var count, var date]) => conversions.Convert(
                calls.Call(DateFunctions.Add, part, Int(count), Moment(date)), date.Type.IsTemporal ? date.Type : SqlType.DateTime),
            ("DATEDIFF", [var start, var end]) =>
                Int(calls.Call(DateFunctions.Difference, part, Moment(start), Moment(end), Scalar.Of(int.MaxValue))),
            ("DATEDIFF_BIG", [var start, var end]) =>
                calls.Call(DateFunctions.Difference, part, Moment(start), Moment(end), Scalar.Of(long.MaxValue)),
            ("DATEPART", [var date]) => calls.Call(DateFunctions.Part, part, Moment(date)),
            _ => throw SqlError.Compile(174, $"The {name} function has the wrong number of arguments."),
        };
    }

    private Scalar? Number(string name, Scalar[] arguments) => (name, arguments) switch
    {
        ("ISNULL", [var value, var otherwise]) =>
            Coalesce(arguments, value.Type.Kind == TypeKind.Null ? otherwise.Type : value.Type),
        ("ABS", [var value]) => Keeping(value, "abs"),
        ("SIGN", [var value]) => Keeping(value, "sign"),
        ("FLOOR", [var value]) => Whole(value, "floor"),
        ("CEILING", [var value]) => Whole(value, "ceil"),
        ("ROUND", [var value, var places]) => Keeping(value, "round", Int(places)),
        ("ROUND", [var value, var places, { Integer: { } mode }]) => Keeping(value, mode == 0 ? "round" : "trunc", Int(places)),
        ("ROUND", [_]) => throw SqlError.Compile(189, "The round function requires 2 to 3 arguments."),
        ("LOG", [var value]) => OfFloat(value, "ln"),
        ("LOG", [var value, var radix]) =>
            session.Arithmetic.Apply(OfFloat(value, "ln"), BinaryExpressionType.Divide, Logarithm(radix)),
        ("LOG10", [var value]) => OfFloat(value, "log10"),
        ("SQRT", [var value]) => OfFloat(value, "sqrt"),
        ("EXP", [var value]) => calls.Call(NumberFunctions.Exp, Float(value)),
        ("SQUARE", [var value]) => calls.Call(NumberFunctions.Square, Float(value)),
        ("POWER", [var value, var power]) => conversions.Convert(
            calls.Call(NumberFunctions.Power, Float(value), Float(power)),
            Widened(value).Type is { Kind: TypeKind.Decimal } exact ? exact with { Precision = 38 } : Widened(value).Type),
        ("PI", []) => Scalar.Constant(SqlType.Float, Math.PI),
        _ => null,
    };

    private Scalar? Date(string name, Scalar[] arguments) => (name, arguments) switch
    {
        ("SYSUTCDATETIME", []) => Now(DateTime.UtcNow),
        ("SYSDATETIME", []) => Now(DateTime.Now),
        ("GETUTCDATE", []) => conversions.Convert(Now(DateTime.UtcNow), SqlType.DateTime),
        ("GETDATE", []) => conversions.Convert(Now(DateTime.Now), SqlType.DateTime),
        ("YEAR" or "MONTH" or "DAY", [_]) => CallWithDatePart("DATEPART", name, arguments),
        _ => null,
    };

    private Scalar Now(DateTime now) => OfSession(Scalar.Constant(SqlType.DateTime2, new DateTime(now.Ticks - (now.Ticks % 10))));

    private Scalar Logarithm(Scalar value) => Float(value).Value is double number and > 0
        ? Scalar.Constant(SqlType.Float, Math.Log(number))
        : OfFloat(value, "ln");

    private Scalar OfFloat(Scalar value, string function) => new($"{function}({Float(value).Sql})", SqlType.Float);

    private Scalar Keeping(Scalar value, string function, params Scalar[] others)
    {
        value = Widened(value);
        SqlError.RefuseIf(
            value.Type.IsDecimal && others is [{ IsConstant: false }], "ROUND of a decimal to a length that varies by row");

        // A decimal is given room first, so that rounding past its precision is noticed by the cast back.
        Scalar roomy = value.Type.IsDecimal ? Scalar.Cast(value.Sql, value.Type with { Precision = 38 }) : value;
        return Scalar.Cast($"{function}({SqlText.List([roomy, .. others])})", value.Type);
    }

    private Scalar Whole(Scalar value, string function) => Widened(value) switch
    {
        { Type.IsInteger: true } whole => whole,
        var number => Scalar.Cast(
            $"{function}({number.Sql})", number.Type.Kind == TypeKind.Decimal ? number.Type with { Scale = 0 } : number.Type),
    };

    /// <summary>An argument of a mathematical function, in the type that the function returns.</summary>
    private Scalar Widened(Scalar value) => value.Type.Kind switch
    {
        TypeKind.Null or TypeKind.TinyInt or TypeKind.SmallInt => Int(value),
        TypeKind.Int or TypeKind.BigInt or TypeKind.Decimal or TypeKind.Money => value,
        _ => Float(value),
    };

    private Scalar Int(Scalar value) => conversions.Implicit(value, SqlType.Int);

    private Scalar BigInt(Scalar value) => conversions.Implicit(value, SqlType.BigInt);

    private Scalar Float(Scalar value) => conversions.Implicit(value, SqlType.Float);

    private Scalar Moment(Scalar value) => value.Type.Kind == TypeKind.DateTimeOffset
        ? throw SqlError.Unsupported("A date function of a datetimeoffset")
        : conversions.Implicit(value, SqlType.DateTime2);
}
