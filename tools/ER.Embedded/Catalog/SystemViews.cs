namespace ER.Embedded;

/// <summary>The catalogue views of schema sys, with the columns that are commonly read.</summary>
internal static class SystemViews
{
    private static readonly SqlType Name = SqlType.SysName;
    private static readonly SqlType Int = SqlType.Int;
    private static readonly SqlType Bit = SqlType.Bit;
    private static readonly SqlType Tiny = SqlType.TinyInt;

    private static readonly Field[] TypeFields =
    [
        new("system_type_id", Tiny), new("user_type_id", Int), new("max_length", SqlType.SmallInt), new("precision", Tiny),
        new("scale", Tiny),
    ];

    private static readonly Field[] ObjectFields =
    [
        new("object_id", Int), new("name", Name), new("schema_id", Int), new("parent_object_id", Int),
        new("type", new SqlType(TypeKind.Char, 2)), new("type_desc", SqlType.NVarChar(60)), new("is_ms_shipped", Bit),
    ];

    public static IEnumerable<SqlType> Types =>
        Enum.GetValues<TypeKind>().Where(kind => kind != TypeKind.Null).Select(kind => new SqlType(kind));

    /// <param name="objectId">
    /// The only object whose rows the query can want, if that is known. Modules are parsed only when listed.
    /// </param>
    public static (Field[] Columns, IEnumerable<object?[]> Rows)? Find(Session session, string name, bool isTempDb, int? objectId)
    {
        Catalog catalog = session.Catalog;
        IEnumerable<CatalogObject> objects = (isTempDb ? session.Frame.TemporaryTables : catalog.Objects)
            .Where(found => objectId is null || found.Id == objectId)
            .OrderBy(found => found.Id);
        IEnumerable<Table> tables = objects.OfType<Table>();
        IEnumerable<Module> modules = objects.OfType<Module>();
        IEnumerable<(Table Table, ForeignKey Key)> foreignKeys =
            catalog.Objects.OfType<Table>().SelectMany(table => table.ForeignKeys, (table, key) => (table, key));
        return name.ToLowerInvariant() switch
        {
            "schemas" =>
                ([new("schema_id", Int), new("name", Name)], catalog.Schemas.Select(schema => Row(schema.Id, schema.Name))),
            "objects" => (ObjectFields, objects.Select(ObjectRow)),
            "tables" => (ObjectFields, tables.Select(ObjectRow)),
            "views" => (ObjectFields, modules.Where(module => module.Kind == ModuleKind.View).Select(ObjectRow)),
            "procedures" => (ObjectFields, modules.Where(module => module.Kind == ModuleKind.Procedure).Select(ObjectRow)),
            "sql_modules" => ([new("object_id", Int), new("definition", SqlType.NVarCharMax)],
                modules.Where(module => TypeOf(module).Code is not ("FS" or "FT")).Select(module => Row(module.Id, module.Text))),
            "types" => ([new("name", Name), new("system_type_id", Tiny), new("user_type_id", Int), new("is_user_defined", Bit)],
                Types.Select(type => Row(type.Name, type.SystemId, type.SystemId, false))),
            "database_principals" => ([new("principal_id", Int), new("name", Name), new("type", new SqlType(TypeKind.Char, 1))],
                catalog.All.OfType<Role>().Select(role => Row(role.Id, role.Name, "R"))),
            "columns" => Columns(session, objects),
            "parameters" or "all_parameters" => Parameters(modules),
            "indexes" => Indexes(tables),
            "index_columns" => IndexColumns(tables),
            "foreign_keys" =>
                ([new("object_id", Int), new("name", Name), new("parent_object_id", Int), new("referenced_object_id", Int)],
                foreignKeys.Select(found => Row(found.Key.Id, found.Key.Name, found.Table.Id, found.Key.ParentId))),
            "foreign_key_columns" => ForeignKeyColumns(foreignKeys),
            _ => null,
        };

        object?[] ObjectRow(CatalogObject found) => Row(
            found.Id, found.Name, catalog.FindSchema(found.Schema)?.Id ?? 1, 0, TypeOf(found).Code.PadRight(2),
            TypeOf(found).Description, false);
    }

    public static (string Code, string Description) TypeOf(CatalogObject found) => found switch
    {
        Module { Kind: ModuleKind.Procedure } => ("P", "SQL_STORED_PROCEDURE"),
        Module { Kind: ModuleKind.View } => ("V", "VIEW"),
        Module function => function.Parse<FunctionStatementBody>().ReturnType switch
        {
            ScalarFunctionReturnType => ("FS", "CLR_SCALAR_FUNCTION"),
            SelectFunctionReturnType => ("IF", "SQL_INLINE_TABLE_VALUED_FUNCTION"),
            _ => ("FT", "CLR_TABLE_VALUED_FUNCTION"),
        },
        _ => ("U", "USER_TABLE"),
    };

    public static IEnumerable<TableColumn> ColumnsOf(Session session, CatalogObject owner) => owner is Table table
        ? table.Columns
        : new Translator(session).Describe((Module)owner)
            .Select(field => new TableColumn(field.Name, field.Type, IsNullable: true));

    private static (Field[], IEnumerable<object?[]>) Columns(Session session, IEnumerable<CatalogObject> objects) =>
    (
        [
            new("object_id", Int), new("name", Name), new("column_id", Int), .. TypeFields, new("collation_name", Name),
            new("is_nullable", Bit), new("is_identity", Bit), new("is_computed", Bit), new("is_hidden", Bit),
            new("is_column_set", Bit), new("is_masked", Bit), new("graph_type", Int), new("encryption_type", Int),
        ],
        objects.SelectMany(owner => ColumnsOf(session, owner).Select((column, position) => Row(
        [
            owner.Id, column.Name, position + 1, .. TypeValues(column.Type),
            column.Type.IsString ? column.Type.Collation.Name : null,
            column.IsNullable, column.Identity is not null, false, false,
            false, column.IsMasked, null, null,
        ])))
    );

    private static (Field[], IEnumerable<object?[]>) Parameters(IEnumerable<Module> modules) =>
    (
        [new("object_id", Int), new("name", Name), new("parameter_id", Int), .. TypeFields, new("is_output", Bit)],
        modules.Where(module => module.Kind != ModuleKind.View).SelectMany(module =>
        {
            ProcedureStatementBodyBase body = module.Parse<ProcedureStatementBodyBase>();
            IEnumerable<object?[]> rows = body.Parameters.Select((parameter, position) => Row(
            [
                module.Id, parameter.VariableName.Value, position + 1, .. TypeValues(TypeSyntax.ReadParameter(parameter.DataType)),
                parameter.Modifier == ParameterModifier.Output,
            ]));
            return body is FunctionStatementBody { ReturnType: ScalarFunctionReturnType result }
                ? rows.Prepend([module.Id, "", 0, .. TypeValues(TypeSyntax.Read(result.DataType)), true])
                : rows;
        })
    );

    private static (Field[], IEnumerable<object?[]>) Indexes(IEnumerable<Table> tables) =>
    (
        [
            new("object_id", Int), new("name", Name), new("index_id", Int), new("type", Tiny), new("is_unique", Bit),
            new("is_primary_key", Bit), new("is_unique_constraint", Bit), new("has_filter", Bit),
        ],
        tables.SelectMany(table => Numbered(table).Select(found => Row(
            table.Id, found.Index.Name, found.Id, (found.Index.IsClustered ? 1 : 2) + (found.Index.Keys.Count == 0 ? 4 : 0),
            found.Index.IsUnique,
            found.Index.IsPrimaryKey, found.Index is { IsConstraint: true, IsPrimaryKey: false }, found.Index.Filter is not null)))
    );

    private static (Field[], IEnumerable<object?[]>) IndexColumns(IEnumerable<Table> tables) =>
    (
        [
            new("object_id", Int), new("index_id", Int), new("index_column_id", Int), new("column_id", Int),
            new("key_ordinal", Tiny),
            new("is_included_column", Bit),
        ],
        from table in tables
        from found in Numbered(table)
        from column in found.Index.Keys.Concat(found.Index.Included).Index()
        let isKey = column.Index < found.Index.Keys.Count
        select Row(table.Id, found.Id, column.Index + 1, column.Item + 1, isKey ? column.Index + 1 : 0, !isKey)
    );

    private static (Field[], IEnumerable<object?[]>) ForeignKeyColumns(IEnumerable<(Table Table, ForeignKey Key)> keys) =>
    (
        [
            new("constraint_object_id", Int), new("constraint_column_id", Int), new("parent_object_id", Int),
            new("parent_column_id", Int),
            new("referenced_object_id", Int), new("referenced_column_id", Int),
        ],
        keys.SelectMany(found => found.Key.Columns.Select((column, place) =>
            Row(found.Key.Id, place + 1, found.Table.Id, column + 1, found.Key.ParentId, found.Key.ParentColumns[place] + 1)))
    );

    private static IEnumerable<(int Id, TableIndex Index)> Numbered(Table table) =>
        table.Indexes.Where(index => index.IsClustered).Select(index => (1, index))
            .Concat(table.Indexes.Where(index => !index.IsClustered).Select((index, place) => (place + 2, index)));

    private static object?[] TypeValues(SqlType type) =>
        [type.SystemId, type.SystemId, type.ByteLength, (type.IsInteger ? TypeRules.AsDecimal(type) : type).Precision, type.Scale];

    private static object?[] Row(params object?[] values) => values;
}
