namespace ER.Embedded;

/// <summary>Functions of strings, binary values and JSON.</summary>
internal sealed partial class BuiltinFunctions
{
    private Scalar? Text(string name, Scalar[] arguments) => (name, arguments) switch
    {
        ("CONCAT" or "CONCAT_WS", { Length: > 254 }) => throw SqlError.Compile(189, $"The {name} function takes up to 254 arguments."),
        ("CONCAT", [_, _, ..]) => Concat(null, arguments),
        ("CONCAT_WS", [var separator, _, _, ..]) => Concat(Str(separator), arguments[1..]),
        ("LEN", [var text]) => Count(calls.Call(TextFunctions.Len, Str(text)), text),
        ("DATALENGTH", [var value]) => Count(DataLength(value), value) with { LengthOf = value.Type.IsUnicode ? value.Sql : null },
        ("LEFT", [var text, { Integer: > 0 and <= int.MaxValue } count]) =>
            Part(conversions.Convert(Str(text), Str(text).Type.Varying((int)count.Integer.Value)), text, count),
        ("LEFT", [var text, var count]) => Part(calls.Call(TextFunctions.Left, Str(text), BigInt(count)), text, count),
        ("RIGHT", [var text, var count]) => Part(calls.Call(TextFunctions.Right, Str(text), BigInt(count)), text, count),
        ("SUBSTRING", [{ Type.IsBinary: true } bytes, var start, var count]) =>
            calls.Call(BinaryFunctions.Slice, bytes, BigInt(start), BigInt(count)).As(bytes.Type.Varying(bytes.Type.Length)),
        ("SUBSTRING", [var text, var start, var count]) =>
            Part(calls.Call(TextFunctions.Substring, Str(text), BigInt(start), BigInt(count)), text, count),
        ("STUFF", [var text, var start, var count, var insert]) => Grown(
            calls.Call(TextFunctions.Stuff, Str(text), BigInt(start), BigInt(count), Coalesce(
                [Str(insert), Scalar.Of("")], SqlType.NVarCharMax)),
            text, insert),
        ("TRIM", [var text]) => Part(calls.Call(TextFunctions.Trim, Str(text)), text),
        ("LTRIM", [var text]) => Part(calls.Call(TextFunctions.TrimStart, Str(text)), text),
        ("RTRIM", [var text]) => Part(calls.Call(TextFunctions.TrimEnd, Str(text)), text),
        ("REVERSE", [var text]) => Part(calls.Call(TextFunctions.Reverse, Str(text)), text),
        ("LOWER", [var text]) => Part(Comparisons.Lower(Str(text)), text),
        ("UPPER", [var text]) => Part(new Scalar($"upper({Str(text).Sql})", text.Type), text),
        ("CHARINDEX", [var sought, var text]) => CharIndex(sought, text, Scalar.Of(1)),
        ("CHARINDEX", [var sought, var text, var start]) => CharIndex(sought, text, start),
        ("PATINDEX", [var pattern, var text]) => PatIndex(pattern, text),
        ("REPLACE", [var text, var sought, var replacement]) => Replace(Str(text), Str(sought), Str(replacement)),
        ("REPLICATE", [var text, var count]) => Replicate(Str(text), count),
        ("SPACE", [var count]) => Replicate(Scalar.Constant(SqlType.VarChar(1), " "), count),
        ("NCHAR", [var code]) => calls.Call(TextFunctions.NChar, Int(code)).As(new SqlType(TypeKind.NChar, 1)),
        ("CHAR", [var code]) => calls.Call(TextFunctions.Character, Int(code)).As(new SqlType(TypeKind.Char, 1)),
        ("UNICODE", [var text]) => calls.Call(TextFunctions.Unicode, Str(text)),
        ("QUOTENAME", [var text]) => QuoteName(text, Scalar.Of("[")),
        ("QUOTENAME", [var text, var quote]) => QuoteName(text, Str(quote)),
        ("PARSENAME", [var text, var part]) => calls.Call(TextFunctions.ParseName, Str(text), Int(part)).As(SqlType.SysName),
        ("HASHBYTES", [var algorithm, { Type.IsUnicode: true } text]) =>
            calls.Call(BinaryFunctions.HashUnicode, Str(algorithm), text).As(new SqlType(TypeKind.VarBinary, 8000)),
        ("HASHBYTES", [var algorithm, { Type.IsString: true } or { Type.IsBinary: true }]) =>
            calls.Call(BinaryFunctions.Hash, Str(algorithm), conversions.Convert(arguments[1], SqlType.VarBinaryMax))
                .As(new SqlType(TypeKind.VarBinary, 8000)),
        _ => null,
    };

    private Scalar? Json(string name, Scalar[] arguments) => (name, arguments) switch
    {
        ("ISJSON", [var json]) => calls.Call(JsonFunctions.IsJson, Str(json)),
        ("JSON_VALUE", [var json, var path]) =>
            calls.Call(JsonFunctions.Value, Str(json), Str(path), Scalar.Of(4000)).As(Unicode(4000, json)),
        ("JSON_QUERY", [var json, var path]) =>
            calls.Call(JsonFunctions.Fragment, Str(json), Str(path)).As(Unicode(SqlType.Max, json)),
        ("STRING_ESCAPE", [var text, { Value: string format }]) when Names.Same(format, "json") =>
            calls.Call(JsonFunctions.Escape, Str(text)).As(Unicode(SqlType.Max, text)),
        _ => null,
    };

    private Scalar Str(Scalar value) => conversions.AsText(value);

    private static SqlType Unicode(int length, Scalar source) =>
        SqlType.NVarChar(length) with { Collation = source.Type.Collation };

    /// <summary>A position or a length, which is bigint for a max string.</summary>
    private Scalar Count(Scalar count, Scalar text) => conversions.Convert(count, text.Type.IsMax ? SqlType.BigInt : SqlType.Int);

    /// <summary>A result that is no longer than the text, nor than a constant count.</summary>
    private Scalar Part(Scalar result, Scalar text, Scalar? count = null)
    {
        SqlType type = Str(text).Type;
        return result.As(
            type.Varying(!type.IsMax && count?.Integer is > 0 and long known ? (int)Math.Min(known, type.Length) : type.Length));
    }

    /// <summary>A result that can be longer than its first argument, and is cut at 8,000 bytes unless that is max.</summary>
    private Scalar Grown(Scalar result, params Scalar[] texts)
    {
        SqlType type = TypeRules.Common(texts.Select(text => Str(text).Type));
        return conversions.Convert(
            result.As(type.Varying(SqlType.Max)), type.Varying(texts[0].Type.IsMax ? SqlType.Max : type.LengthLimit));
    }

    private Collation CollationOf(params Scalar[] texts) =>
        TypeRules.Common(texts.Select(text => Str(text).Type)).Collation.Resolved();

    private Scalar DataLength(Scalar value) => value.Type switch
    {
        { IsUnicode: true } => calls.Call(TextFunctions.UnicodeBytes, value),
        { IsString: true } => calls.Call(TextFunctions.Units, value),
        { IsBinary: true } => new Scalar($"octet_length({value.Sql})", SqlType.BigInt),
        _ => new Scalar($"CASE WHEN {value.Sql} IS NOT NULL THEN {Scalar.Of(value.Type.ByteLength).Sql} END", SqlType.Int),
    };

    private Scalar Concat(Scalar? separator, Scalar[] values)
    {
        Scalar[] texts = Array.ConvertAll(values, Str);
        Scalar[] separators = separator is null ? [] : [.. Enumerable.Repeat(separator, texts.Length - 1)];
        SqlType type = TypeRules.Common(texts.Concat(separators).Select(text => text.Type));
        Scalar joined = texts.Concat(separators).All(text => text.IsConstant)
            ? Scalar.Constant(type, string.Join((string?)separator?.Value, texts.Select(text => text.Value).OfType<string>()))
            : new Scalar(
                separator is null ? $"concat({SqlText.List(texts)})" : $"concat_ws(coalesce({separator.Sql}, ''), "
                + $"{SqlText.List(texts)})", type);
        return session.Arithmetic.Limit(joined, type, [.. texts.Concat(separators).Select(text => text.Type.Length)]);
    }

    private Scalar CharIndex(Scalar sought, Scalar text, Scalar start) => Count(
        calls.Call(TextFunctions.CharIndex, Str(sought), Str(text), BigInt(start),
            Scalar.Of(CollationOf(sought, text).IgnoresCase)), text);

    private Scalar PatIndex(Scalar pattern, Scalar text)
    {
        Collation collation = CollationOf(pattern, text);
        return Count(
            calls.Call(TextFunctions.PatIndex, Comparisons.FoldCase(Str(pattern), collation),
            Comparisons.FoldCase(Str(text), collation)), text);
    }

    private Scalar Replace(Scalar text, Scalar sought, Scalar replacement)
    {
        bool ignoresCase = CollationOf(text, sought, replacement).IgnoresCase;
        Scalar replaced = ignoresCase || text.IsConstant
            ? calls.Call(TextFunctions.Replace, text, sought, replacement, Scalar.Of(ignoresCase))
            : new Scalar($"replace({SqlText.List([text, sought, replacement])})", text.Type);
        return Grown(replaced, text, sought, replacement);
    }

    private Scalar Replicate(Scalar text, Scalar count)
    {
        SqlType type = text.Type.Varying(text.Type.IsMax ? SqlType.Max : text.Type.LengthLimit);
        return calls.Call(TextFunctions.Replicate, text, BigInt(count), Scalar.Of(type.IsMax ? int.MaxValue / 2 : type.Length))
            .As(type);
    }

    private Scalar QuoteName(Scalar text, Scalar quote) =>
        calls.Call(TextFunctions.QuoteName, Str(text), quote).As(Unicode(258, text));
}
