namespace ER.Embedded;

/// <summary>Functions of the session, its errors and its catalogue.</summary>
internal sealed partial class BuiltinFunctions
{
    private readonly MetadataFunctions metadata = new(session);

    /// <param name="name">In upper case, with its @@.</param>
    public Scalar Global(string name) => OfSession(name switch
    {
        "@@ROWCOUNT" => Int(Scalar.Of(session.RowCount)),
        "@@TRANCOUNT" => Scalar.Of(session.Transaction.Count),
        "@@PROCID" => Scalar.Of(session.Frame.Procedure?.Id ?? 0),
        "@@NESTLEVEL" => Scalar.Of(session.Frame.Depth),
        "@@SPID" => Scalar.Constant(SqlType.SmallInt, (short)session.Id),
        _ => throw SqlError.Unsupported(name),
    });

    private Scalar OfSession(Scalar value)
    {
        session.Statement.ReadsSession = true;
        return value;
    }

    private Scalar? Environment(string name, Scalar[] arguments) => (name, arguments) switch
    {
        ("ROWCOUNT_BIG", []) => Scalar.Of(session.RowCount),
        ("XACT_STATE", []) =>
            Scalar.Constant(SqlType.SmallInt, (short)(session.Transaction.IsDoomed ? -1 : Math.Sign(session.Transaction.Count))),
        ("SCOPE_IDENTITY", []) => Scalar.Constant(SqlType.Decimal(38, 0), (decimal?)session.Frame.LastIdentity),
        ("NEWID", []) => NewId(),
        ("ERROR_NUMBER", []) => Scalar.Constant(SqlType.Int, session.HandledError?.Number),
        ("ERROR_SEVERITY", []) => Scalar.Constant(SqlType.Int, session.HandledError?.Severity),
        ("ERROR_STATE", []) => Scalar.Constant(SqlType.Int, session.HandledError?.State),
        ("ERROR_LINE", []) => Scalar.Constant(SqlType.Int, session.HandledError?.Line),
        ("ERROR_PROCEDURE", []) => SysName(session.HandledError?.Procedure),
        ("ERROR_MESSAGE", []) =>
            conversions.Convert(Scalar.Constant(SqlType.NVarCharMax, session.HandledError?.Message), SqlType.NVarChar(4000)),
        ("SUSER_SNAME" or "SUSER_NAME" or "ORIGINAL_LOGIN", []) => SysName(System.Environment.UserName),
        ("USER_NAME" or "SCHEMA_NAME", []) => SysName(Catalog.DefaultSchema),
        ("DB_NAME", []) => SysName(Catalog.DatabaseName),
        ("OBJECT_ID", [var text]) => calls.Call(metadata.ObjectId, Str(text), Scalar.Of("")),
        ("OBJECT_ID", [var text, var type]) => calls.Call(metadata.ObjectId, Str(text), Str(type)),
        ("OBJECT_NAME", [var id]) => calls.Call(metadata.ObjectName, Int(id)).As(SqlType.SysName),
        ("OBJECT_SCHEMA_NAME", [var id]) => calls.Call(metadata.ObjectSchemaName, Int(id)).As(SqlType.SysName),
        ("OBJECT_DEFINITION", [var id]) => calls.Call(metadata.ObjectDefinition, Int(id)),
        ("SCHEMA_ID", [var text]) => calls.Call(metadata.SchemaId, Str(text)),
        ("SCHEMA_NAME", [var id]) => calls.Call(metadata.SchemaName, Int(id)).As(SqlType.SysName),
        ("DATABASE_PRINCIPAL_ID", [var text]) => calls.Call(metadata.PrincipalId, Str(text)),
        ("TYPE_NAME", [var id]) => calls.Call(MetadataFunctions.TypeName, Int(id)).As(SqlType.SysName),
        ("COL_LENGTH", [{ IsConstant: true } table, { IsConstant: true } column]) =>
            calls.Call(metadata.ColumnLength, Str(table), Str(column)),
        ("HAS_PERMS_BY_NAME", [var securable, var kind, _, .. { Length: 0 or 2 }]) => calls.Call(metadata.HasPermission, Str(securable), Str(kind)),
        ("APPLOCK_MODE", [_, var resource, var owner]) =>
            calls.Call(metadata.LockMode, Str(resource), Str(owner)).As(SqlType.NVarChar(32)),
        _ => null,
    };

    private Scalar NewId()
    {
        session.Statement.IsVolatile = true;
        return new Scalar("upper(CAST(uuid() AS VARCHAR))", new SqlType(TypeKind.UniqueIdentifier));
    }

    private static Scalar SysName(string? name) => Scalar.Constant(SqlType.SysName, name);
}
