namespace ER.Embedded;

/// <summary>Reads a type as it is written.</summary>
internal static class TypeSyntax
{
    /// <param name="defaultLength">What a string type without a length means: 1 in a declaration, 30 in a cast.</param>
    public static SqlType Read(DataTypeReference syntax, int defaultLength = 1)
    {
        string name = syntax.Name.BaseIdentifier.Value.ToLowerInvariant();
        IList<Literal> arguments = (syntax as ParameterizedDataTypeReference)?.Parameters ?? [];
        return name switch
        {
            "bit" => SqlType.Bit,
            "tinyint" => SqlType.TinyInt,
            "smallint" => SqlType.SmallInt,
            "int" or "integer" => SqlType.Int,
            "bigint" => SqlType.BigInt,
            "real" => new SqlType(TypeKind.Real),
            "float" => Argument(0, 53) <= 24 ? new SqlType(TypeKind.Real) : SqlType.Float,
            "decimal" or "numeric" => Argument(0, 18) is >= 1 and <= 38 && Argument(1, 0) <= Argument(0, 18)
                ? SqlType.Decimal(Argument(0, 18), Argument(1, 0))
                : throw SqlError.Compile(2750, $"The precision or scale of {Syntax.TextOf(syntax)} is invalid."),
            "money" => new SqlType(TypeKind.Money, 0, 19, 4),
            "sysname" => SqlType.SysName,
            "char" => Sized(TypeKind.Char),
            "varchar" => Sized(TypeKind.VarChar),
            "nchar" => Sized(TypeKind.NChar),
            "nvarchar" => Sized(TypeKind.NVarChar),
            "binary" => Sized(TypeKind.Binary),
            "varbinary" => Sized(TypeKind.VarBinary),
            "date" => new SqlType(TypeKind.Date),
            "time" => new SqlType(TypeKind.Time, Scale: Argument(0, 7)),
            "smalldatetime" => new SqlType(TypeKind.SmallDateTime),
            "datetime" => SqlType.DateTime,
            "datetime2" => new SqlType(TypeKind.DateTime2, Scale: Argument(0, 7)),
            "datetimeoffset" => new SqlType(TypeKind.DateTimeOffset, Scale: Argument(0, 7)),
            "uniqueidentifier" => new SqlType(TypeKind.UniqueIdentifier),
            _ => throw SqlError.Unsupported($"The type {name}"),
        };

        int Argument(int index, int otherwise) => index >= arguments.Count ? otherwise
            : arguments[index] is MaxLiteral ? SqlType.Max
            : int.Parse(arguments[index].Value, CultureInfo.InvariantCulture);

        SqlType Sized(TypeKind kind) =>
            new SqlType(kind, Argument(0, defaultLength)) is var type && type.Length != 0 && type.Length <= type.LengthLimit
                ? type
                : throw SqlError.Compile(
                    2717, $"The size given to {Syntax.TextOf(syntax)} must be from 1 to {type.LengthLimit}, or max.");
    }

    public static SqlType ReadParameter(DataTypeReference syntax) =>
        syntax is SqlDataTypeReference { SqlDataTypeOption: SqlDataTypeOption.Sql_Variant }
            ? new SqlType(TypeKind.Variant)
            : Read(syntax);

    public static SqlType ReadColumn(DataTypeReference syntax, Identifier? collation)
    {
        SqlType type = Read(syntax).AsColumn();
        return collation is null ? type : Collate(type, collation, CollationLabel.Implicit);
    }

    public static SqlType Collate(SqlType type, Identifier collation, CollationLabel label) => type.IsString
        ? type with { Collation = Collation.Named(collation.Value, label) }
        : throw SqlError.Compile(447, $"Expression type {type.Name} is invalid for COLLATE clause.");
}
