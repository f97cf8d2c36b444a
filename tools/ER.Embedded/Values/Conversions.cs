namespace ER.Embedded;

/// <summary>Converts values between types, adding only the guards that the two types call for.</summary>
internal sealed class Conversions(BuiltinCalls calls)
{
    /// <summary>As for an operand, a variable or a parameter: too long a string is cut silently.</summary>
    public Scalar Implicit(Scalar value, SqlType type)
    {
        SqlType from = value.Type;
        if ((from.IsString && type.IsBinary) || (from.IsTemporal && type.IsNumber))
        {
            throw SqlError.Compile(
                257, $"Implicit conversion from data type {from.Name} to {type.Name} is not allowed. Use CONVERT.");
        }

        return Convert(value, type);
    }

    /// <summary>As for a column: too long a string and an overflowed float are errors.</summary>
    public Scalar Store(Scalar value, Table table, int position)
    {
        SqlType type = table.Columns[position].Type;
        if (((value.Type.IsString && type.IsString) || (value.Type.IsBinary && type.IsBinary)) && MayExceed(value, type.Length))
        {
            Scalar[] arguments = [value, Scalar.Of(type.Length), Scalar.Of(table.Describe(position))];
            Scalar fitted = type.IsString ? calls.Call(TextFunctions.Fit, arguments) : calls.Call(BinaryFunctions.Fit, arguments);
            value = WhenLong(value, type.Length, fitted).As(value.Type.Varying(type.Length));
        }

        return Implicit(Finite(value), type);
    }

    /// <summary>
    /// DuckDB overflows to infinity. That is caught where a value leaves its query, which costs one test for each row.
    /// </summary>
    public static Scalar Finite(Scalar value)
    {
        string overflow = NativeErrors.Raise(8115, "Arithmetic overflow error converting expression to data type float.");
        return value is { Type.IsApproximate: true, IsConstant: false }
            ? new Scalar($"CASE WHEN NOT isfinite({value.Sql}) THEN {overflow} ELSE {value.Sql} END", value.Type)
            : value;
    }

    /// <summary>CAST and CONVERT.</summary>
    public Scalar Convert(Scalar value, SqlType type, int? style = null, bool isTry = false)
    {
        SqlType from = value.Type;
        if (value.IsNull || from.Kind == TypeKind.Null)
        {
            return Scalar.Constant(type, null);
        }

        Scalar? converted = type switch
        {
            { IsString: true } => ToText(value, type, style, isTry),
            { IsBinary: true } => ToBinary(value, type, style, isTry),
            _ when from == type => value,
            { IsNumber: true } => ToNumber(value, type, isTry),
            { IsTemporal: true } => ToTemporal(value, type, style, isTry),
            { Kind: TypeKind.UniqueIdentifier } when from.IsString =>
                Opaque(calls.Call(TextFunctions.ParseGuid, value, Scalar.Of(isTry))),
            _ => null,
        };
        return converted?.As(type) ?? throw SqlError.Unsupported($"Conversion from {from.Name} to {type.Name}");
    }

    /// <summary>A string as it is, and anything else as its text.</summary>
    public Scalar AsText(Scalar value) =>
        value.Type.IsString ? value : Convert(value, SqlType.VarChar(TypeRules.TextLength(value.Type)));

    private static bool MayExceed(Scalar value, int length) => length != SqlType.Max && value.Value switch
    {
        string text => text.Length > length,
        byte[] bytes => bytes.Length > length,
        _ => !value.IsNull && (value.Type.IsMax || value.Type.Length > length),
    };

    // A string has at least as many UTF-8 bytes as UTF-16 units, and its byte count is free to read.
    private static Scalar WhenLong(Scalar value, int length, Scalar shortened) =>
        value is { IsSimple: true, IsConstant: false, Type.IsString: true }
            ? new Scalar($"CASE WHEN strlen({value.Sql}) > {length} THEN {shortened.Sql} ELSE {value.Sql} END", value.Type)
            : shortened;

    /// <summary>Forgets a constant's value, where that is not of the .NET type that its new T-SQL type has.</summary>
    private static Scalar Opaque(Scalar value) => new(value.Sql, value.Type);

    private Scalar ToText(Scalar value, SqlType type, int? style, bool isTry)
    {
        SqlType from = value.Type;
        if (from.IsNumber)
        {
            value = NumberToText(value, style ?? 0);
            if (MayExceed(value, type.Length))
            {
                bool allowsStar = !type.IsUnicode && from.Kind <= TypeKind.Int;
                value = calls.Call(
                    NumberFunctions.FitNumber, value, Scalar.Of(type.Length), Scalar.Of(allowsStar), Scalar.Of(isTry));
            }

            value = value.As(type.Varying(type.Length));
        }
        else if (from.IsBinary)
        {
            value = style is 1 or 2
                ? calls.Call(BinaryFunctions.ToHex, value, Scalar.Of(style == 1))
                : calls.Call(BinaryFunctions.Decode, value, Scalar.Of(type.IsUnicode));
        }
        else if (from.IsTemporal)
        {
            value = TemporalToText(value, style);
        }
        else if (from.Kind == TypeKind.UniqueIdentifier)
        {
            value = Opaque(value).As(SqlType.VarChar(36));
        }
        else if (from.IsUnicode && !type.IsUnicode)
        {
            value = calls.Call(TextFunctions.ToCodePage, value).As(from);
        }

        if (type.IsFixedLength && !(from.IsFixedLength && from.Length == type.Length))
        {
            return calls.Call(TextFunctions.Pad, value, Scalar.Of(type.Length));
        }

        return MayExceed(value, type.Length)
            ? WhenLong(value, type.Length, calls.Call(TextFunctions.Left, value, Scalar.Of(type.Length)))
            : value;
    }

    private Scalar NumberToText(Scalar value, int style)
    {
        SqlType text = SqlType.VarChar(TypeRules.TextLength(value.Type));
        return value.Type.Kind switch
        {
            _ when value.Integer is { } whole => Scalar.Constant(text, SqlText.Number(whole)),
            TypeKind.Real or TypeKind.Float when style is < 0 or > 3 =>
                throw SqlError.Unsupported($"CONVERT of a float with style {style}"),
            TypeKind.Real or TypeKind.Float => calls.Call(NumberFunctions.FormatFloat, value, Scalar.Of(style)).As(text),
            TypeKind.Bit => Scalar.Cast($"CAST({value.Sql} AS INTEGER)", text),
            TypeKind.Money when style == 0 => Scalar.Cast($"CAST({value.Sql} AS DECIMAL(19,2))", text),

            // DuckDB leaves out the leading zero when a decimal has no whole digits.
            TypeKind.Decimal => Scalar.Cast($"CAST({value.Sql} AS DECIMAL(38,{value.Type.Scale}))", text),
            _ => Scalar.Cast(value.Sql, text),
        };
    }

    private Scalar TemporalToText(Scalar value, int? style)
    {
        SqlType from = value.Type;
        const string Day = "yyyy-MM-dd";
        string time = DateFunctions.TimeFormat(from.Kind == TypeKind.SmallDateTime ? 3 : from.Scale);
        style ??= from.Kind is TypeKind.DateTime or TypeKind.SmallDateTime ? 0 : 121;
        if (from.Kind == TypeKind.DateTimeOffset && style == 121)
        {
            return Opaque(value).As(SqlType.VarChar(34));
        }

        string format = (style, from.Kind) switch
        {
            (23, _) or (120 or 121 or 126, TypeKind.Date) => Day,
            (112, _) => "yyyyMMdd",
            (108, _) or (120, TypeKind.Time) => "HH:mm:ss",
            (121 or 126, TypeKind.Time) => time,
            (120, _) => $"{Day} HH:mm:ss",
            (121, _) => $"{Day} {time}",
            (126, not TypeKind.DateTimeOffset) => $"{Day}T{time}",
            _ => throw SqlError.Unsupported($"Conversion of {from.Name} to text with style {style}"),
        };
        Scalar moment = AsTimestamp(value);
        return (style == 126 ? calls.Call(DateFunctions.FormatIso, moment, Scalar.Of(format)) : calls.Call(
            DateFunctions.Format, moment, Scalar.Of(format)))
            .As(SqlType.VarChar(format.Length));
    }

    private Scalar? ToBinary(Scalar value, SqlType type, int? style, bool isTry)
    {
        SqlType from = value.Type;
        if (from.IsInteger)
        {
            int length = type.IsFixedLength ? type.Length : type.IsMax ? from.ByteLength : Math.Min(type.Length, from.ByteLength);
            return calls.Call(NumberFunctions.IntegerToBytes, value, Scalar.Of(from.ByteLength), Scalar.Of(length));
        }

        if (from.IsString)
        {
            value = style is 1 or 2
                ? calls.Call(BinaryFunctions.FromHex, value, Scalar.Of(style == 1), Scalar.Of(isTry))
                : calls.Call(BinaryFunctions.Encode, value, Scalar.Of(from.IsUnicode));
        }

        return !value.Type.IsBinary ? null
            : type.IsFixedLength && value.Type != type ? calls.Call(BinaryFunctions.Resize, value, Scalar.Of(type.Length))
            : MayExceed(value, type.Length) ? calls.Call(BinaryFunctions.Slice, value, Scalar.Of(1), Scalar.Of(type.Length))
            : value;
    }

    private Scalar? ToNumber(Scalar value, SqlType type, bool isTry)
    {
        SqlType from = value.Type;
        if (from.IsString)
        {
            (long min, long max) = TypeRules.Range(type);
            return type.Kind switch
            {
                TypeKind.Bit => calls.Call(NumberFunctions.ParseBit, value, Scalar.Of(isTry)),
                _ when type.IsDecimal =>
                    Scalar.Cast(calls.Call(NumberFunctions.CheckDecimal, value, Scalar.Of(isTry)).Sql, type, isTry),
                _ when type.IsApproximate =>
                    Convert(calls.Call(NumberFunctions.ParseFloat, value, Scalar.Of(isTry)), type, null, isTry),
                _ => Convert(
                    calls.Call(NumberFunctions.ParseInteger, value, Scalar.Of(min), Scalar.Of(max), Scalar.Of(isTry)), type),
            };
        }

        if (from.IsBinary && type.IsInteger)
        {
            return Convert(calls.Call(NumberFunctions.BytesToInteger, value, Scalar.Of(type.ByteLength)), type);
        }

        return (value.Integer, type.Kind) switch
        {
            _ when !from.IsNumber => null,
            ({ } whole, TypeKind.Bit) => Scalar.Of(whole != 0),
            ({ } whole, TypeKind.Float) => Scalar.Constant(type, (double)whole),
            ({ } whole, _) when type.IsInteger && Scalar.Fitting(whole, type) is { } fitted => fitted,
            (_, TypeKind.Float) when value.Value is decimal exact =>
                Scalar.Constant(type, double.Parse(exact.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)),
            (_, TypeKind.Bit) => new Scalar($"({value.Sql} <> 0)", type),
            _ when type.IsInteger && from.Kind >= TypeKind.Decimal => Scalar.Cast($"trunc({value.Sql})", type, isTry),
            _ => Scalar.Cast(value.Sql, type, isTry),
        };
    }

    private Scalar? ToTemporal(Scalar value, SqlType type, int? style, bool isTry)
    {
        SqlError.RefuseIf(value.Type.IsString
            && style is not (null or 23 or 112 or 120 or 121 or 126 or 127), $"CONVERT to a date with style {style}");
        if (!value.Type.IsString && !value.Type.IsTemporal)
        {
            return null;
        }

        if (type.Kind == TypeKind.DateTimeOffset)
        {
            Scalar text = value.Type.IsString ? value : TemporalToText(value, 121);
            return Opaque(calls.Call(DateFunctions.ParseOffset, text, Scalar.Of(type.Scale), Scalar.Of(isTry)));
        }

        Scalar moment = value.Type.IsString ? calls.Call(DateFunctions.Parse, value, Scalar.Of(isTry)) : AsTimestamp(value);
        if (type.Kind != TypeKind.Date && (type.Kind == TypeKind.DateTime || type.Scale < Math.Min(6, moment.Type.Scale)))
        {
            moment = calls.Call(DateFunctions.Round, moment, Scalar.Of((int)type.Kind), Scalar.Of(type.Scale));
        }

        return type.Kind is TypeKind.Date or TypeKind.Time ? Scalar.Cast(moment.Sql, type) : moment;
    }

    private Scalar AsTimestamp(Scalar value) => value.Type.Kind switch
    {
        TypeKind.Date => Scalar.Cast(value.Sql, SqlType.DateTime2),
        TypeKind.Time => new Scalar($"(DATE '1900-01-01' + {value.Sql})", SqlType.DateTime2),
        TypeKind.DateTimeOffset => calls.Call(DateFunctions.Parse, Opaque(value), Scalar.Of(false)),
        _ => value.As(SqlType.DateTime2),
    };
}
