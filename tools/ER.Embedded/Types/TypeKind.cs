namespace ER.Embedded;

/// <summary>The T-SQL types, from the lowest precedence to the highest.</summary>
internal enum TypeKind
{
    /// <summary>The literal NULL, which takes any type.</summary>
    Null,
    Binary,
    VarBinary,
    Char,
    VarChar,
    NChar,
    NVarChar,
    UniqueIdentifier,
    Bit,
    TinyInt,
    SmallInt,
    Int,
    BigInt,
    Money,
    Decimal,
    Real,
    Float,
    Time,
    Date,
    SmallDateTime,
    DateTime,
    DateTime2,
    DateTimeOffset,

    /// <summary>Only a parameter has it, and takes on its argument's type.</summary>
    Variant,
}
