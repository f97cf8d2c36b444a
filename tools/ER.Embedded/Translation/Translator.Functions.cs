namespace ER.Embedded;

/// <summary>Users' functions, and the built-in ones that give tables.</summary>
internal sealed partial class Translator
{
    private static readonly Field[] TextItem = [new("value", SqlType.NVarCharMax)];

    private static readonly Field[] JsonItem =
    [
        new("key", SqlType.NVarChar(4000) with { Collation = new Collation("Latin1_General_BIN2", CollationLabel.Implicit) }),
        new("value", SqlType.NVarCharMax),
        new("type", SqlType.TinyInt),
    ];

    private Scalar ExternalScalar(FunctionCall call, Scope scope)
    {
        MultiPartIdentifier schema = (call.CallTarget as MultiPartIdentifierCallTarget)?.MultiPartIdentifier
            ?? throw SqlError.Unsupported(call);
        if (schema.Count > 1
            || session.Catalog.Find(schema[0].Value, call.FunctionName.Value) is not Module { Kind: ModuleKind.Function } module
            || module.Parse<FunctionStatementBody>() is not { ReturnType: ScalarFunctionReturnType result } function)
        {
            throw SqlError.Compile(
                4121, $"Cannot find the user-defined function \"{Syntax.Display(schema)}.{call.FunctionName.Value}\".");
        }

        SqlType type = TypeSyntax.Read(result.DataType);
        Scalar[] arguments = ExternalArguments(module, function, call.Parameters, scope);
        return (session.IsChecking ? null : LongTextCall.Fold(module.FullName, function, arguments, session.Store.Options.Assemblies))
            ?? new Scalar(CallExternal(module, function, arguments, padsEmpty: false), type);
    }

    private Scalar[] ExternalArguments(Module module, FunctionStatementBody function, IList<ScalarExpression> written, Scope scope)
    {
        SqlError.RefuseIf(function.MethodSpecifier is null, $"The multi-statement function {module.FullName}");

        // The marshaller cuts a long string, so the conversion need not look at its length.
        return [.. Arguments(module, function, written, scope).Zip(function.Parameters, (value, parameter) =>
            conversions.Implicit(
                value, TypeSyntax.Read(parameter.DataType) is var type && type.Kind is TypeKind.NVarChar or TypeKind.VarBinary
                ? type.Varying(SqlType.Max)
                : type))];
    }

    private string CallExternal(Module module, FunctionStatementBody function, Scalar[] arguments, bool padsEmpty)
    {
        string name = session.Registry.NameOf(
            (module, padsEmpty), () =>
                ExternalFunction.Bind(module.FullName, function, session.Store.Options.Assemblies, padsEmpty));
        session.Statement.CallsClr = true;
        session.Statement.IsVolatile |= !ExternalFunction.IsDeterministic(function, session.Store.Options.Assemblies);
        return $"{name}({SqlText.List(arguments)})";
    }

    private Scalar[] Arguments(Module module, FunctionStatementBody function, IList<ScalarExpression> written, Scope scope)
    {
        if (written.Count != function.Parameters.Count)
        {
            throw written.Count < function.Parameters.Count
                ? SqlError.Compile(
                    313, $"An insufficient number of arguments were supplied for the procedure or function {module.FullName}.")
                : SqlError.Compile(8144, $"Procedure or function {module.FullName} has too many arguments specified.");
        }

        return [.. written.Zip(function.Parameters, (argument, parameter) => argument is DefaultLiteral
            ? parameter.Value is null ? Scalar.Constant(SqlType.Null, null) : Translate(parameter.Value, Scope.Empty)
            : Translate(argument, scope))];
    }

    private (Module Module, FunctionStatementBody Function) FindTableFunction(SchemaObjectName name) =>
        session.Catalog.Find(name) is Module { Kind: ModuleKind.Function } module
        && module.Parse<FunctionStatementBody>() is { ReturnType: not ScalarFunctionReturnType } function
            ? (module, function)
            : throw SqlError.InvalidObject(Syntax.Display(name));

    private Query InlineFunction(SchemaObjectFunctionTableReference call, Scope scope)
    {
        (Module module, FunctionStatementBody function) = FindTableFunction(call.SchemaObject);
        return Expand(module, function, Arguments(module, function, call.Parameters, scope));
    }

    private Query Expand(Module module, FunctionStatementBody function, Scalar[] arguments)
    {
        Dictionary<string, Scalar> parameters = function.Parameters.Zip(arguments).ToDictionary(
            pair => pair.First.VariableName.Value, pair =>
                conversions.Implicit(pair.Second, TypeSyntax.Read(pair.First.DataType)), Names.Comparer);
        return Renamed(Body(module, ((SelectFunctionReturnType)function.ReturnType).SelectStatement, parameters), module.Name, []);
    }

    /// <summary>
    /// Joins a function that gives a list for each row of <paramref name="left"/>. Null for any other kind of table.
    /// </summary>
    private Relation? Unnested(Relation left, TableReference reference, Scope scope, bool padsEmpty)
    {
        switch (reference)
        {
            case SchemaObjectFunctionTableReference { SchemaObject.Count: 1 } split
                when Names.Same(split.SchemaObject[0].Value, "STRING_SPLIT"):
                return Split(left, split.Parameters, split.Alias, scope, padsEmpty);
            case GlobalFunctionTableReference split when Names.Same(split.Name.Value, "STRING_SPLIT"):
                return Split(left, split.Parameters, split.Alias, scope, padsEmpty);
            case OpenJsonTableReference json:
                return OpenJson(left, json, scope, padsEmpty);
            case SchemaObjectFunctionTableReference call
                when FindTableFunction(call.SchemaObject) is (var module, { ReturnType: TableValuedFunctionReturnType } function):
                SqlError.RefuseIf(call.Columns.Count > 0, "A column list for a CLR function");
                string list = CallExternal(module, function, ExternalArguments(module, function, call.Parameters, scope), padsEmpty);
                return Unnest(left, list, call.Alias?.Value ?? module.Name, ExternalFunction.Columns(function));
            default:
                return null;
        }
    }

    private Relation Unnest(Relation left, string list, string? alias, IEnumerable<Field> fields)
    {
        string item = NewName();
        NamedValue[] columns = [.. fields.Select((field, position) =>
            new NamedValue(
                field.Name, Scalar.Column($"struct_extract({item}, '{TableFunction.FieldName(position)}')", field.Type)))];
        return left.Extend($"unnest({list}) AS {item}", new Source(alias, columns));
    }

    private Relation Split(Relation left, IList<ScalarExpression> written, Identifier? alias, Scope scope, bool padsEmpty)
    {
        Scalar[] arguments = Array.ConvertAll(TranslateAll(written, scope), conversions.AsText);
        SqlError.RefuseIf(arguments.Length != 2, "STRING_SPLIT with an ordinal");
        string list = session.Calls.CallTable(TextFunctions.Split, TextItem, padsEmpty, arguments);
        SqlType type = arguments[0].Type;
        return Unnest(
            left, list, alias?.Value,
            [new Field("value", type.Collation.Label == CollationLabel.Explicit ? type.AsColumn() : type)]);
    }

    private Relation OpenJson(Relation left, OpenJsonTableReference json, Scope scope, bool padsEmpty)
    {
        Scalar text = conversions.AsText(Translate(json.Variable, scope));
        Scalar path = json.RowPattern is null ? Scalar.Of("$") : Translate(json.RowPattern, scope);
        if (json.SchemaDeclarationItems.Count == 0)
        {
            Field value = JsonItem[1] with { Type = SqlType.NVarCharMax with { Collation = text.Type.Collation } };
            string list = session.Calls.CallTable(JsonFunctions.Open, JsonItem, padsEmpty, text, path);
            return Unnest(left, list, json.Alias?.Value, [JsonItem[0], value, JsonItem[2]]);
        }

        Relation items = Unnest(
            left, session.Calls.CallTable(JsonFunctions.Items, TextItem, padsEmpty, text, path), null, TextItem);
        Scalar item = items.Sources[^1].Columns[0].Value;
        Query columns = Project(json.SchemaDeclarationItems.Select(declared => JsonColumn(declared, item)), "");
        return (items with { Sources = left.Sources }).Extend(columns.Parts!.Items, new Source(json.Alias?.Value, columns.Columns));
    }

    private NamedValue JsonColumn(SchemaDeclarationItemOpenjson declared, Scalar item)
    {
        ColumnDefinitionBase column = declared.ColumnDefinition;
        string written = (declared.Mapping as StringLiteral)?.Value ?? $"$.\"{column.ColumnIdentifier.Value}\"";
        Scalar path = Scalar.Of(written.StartsWith('$') ? "$[0]" + written[1..] : written);
        Scalar text = declared.AsJson
            ? session.Calls.Call(JsonFunctions.Fragment, item, path)
            : session.Calls.Call(JsonFunctions.Value, item, path, Scalar.Of(int.MaxValue));
        return new NamedValue(
            column.ColumnIdentifier.Value, conversions.Implicit(text, TypeSyntax.ReadColumn(column.DataType, column.Collation)));
    }
}
