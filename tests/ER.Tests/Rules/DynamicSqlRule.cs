using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests.Rules;

/// <summary>
/// Dynamic SQL may be built only from literals, numbers, QUOTENAME and other such text. Within a procedure, variables are traced to
/// their assignments. Text that crosses between modules or through a table must have a name that starts with Quoted or ends in Sql
/// or Expression, and whatever is put under such a name is held to the same rule.
/// </summary>
internal sealed class DynamicSqlRule
{
    private static readonly string[] Numbers = ["COUNT", "COUNT_BIG", "SUM", "ROW_NUMBER", "LEN"];

    /// <summary>Functions whose result holds only text from their first argument.</summary>
    private static readonly string[] Slices = ["LEFT", "RIGHT", "SUBSTRING", "UPPER", "LOWER", "MIN", "MAX", "REPLICATE"];

    /// <summary>Functions whose result holds only text from their arguments.</summary>
    private static readonly string[] Joins = ["CONCAT", "CONCAT_WS", "STRING_AGG", "ISNULL", "REPLACE", "STUFF", "NCHAR", "CHAR"];

    private readonly TSqlScript script;
    private readonly IReadOnlyList<TSqlScript> product;
    private readonly HashSet<string> traced = [];

    private DynamicSqlRule(TSqlScript script, IReadOnlyList<TSqlScript> product) => (this.script, this.product) = (script, product);

    public static IEnumerable<Violation> NamesGoThroughQuoteName(TSqlScript script, IReadOnlyList<TSqlScript> product)
    {
        var rule = new DynamicSqlRule(script, product);
        return rule.TextsThatBecomeSql().SelectMany(rule.UnsafeParts).Distinct()
            .Select(part => new Violation(part, $"{part.Text()} reaches dynamic SQL without QUOTENAME."));
    }

    private static bool IsSqlName(string? name) =>
        name is not null && (name.TrimStart('@').StartsWith("Quoted", StringComparison.Ordinal)
            || name.EndsWith("Sql", StringComparison.Ordinal)
            || name.EndsWith("Expression", StringComparison.Ordinal));

    private static string? NameOf(ColumnReferenceExpression? column) => column?.MultiPartIdentifier?.Identifiers[^1].Value;

    private IEnumerable<ScalarExpression> TextsThatBecomeSql() =>
        script.All<ExecutableStringList>().SelectMany(execute => execute.Strings)
            .Concat(NamedValues().Where(value => IsSqlName(value.Name)).Select(value => value.Value));

    /// <summary>Every place where a value is given to a variable, a column or a parameter.</summary>
    private IEnumerable<(string? Name, ScalarExpression Value)> NamedValues() =>
        script.All<TSqlFragment>().SelectMany(IEnumerable<(string? Name, ScalarExpression Value)> (fragment) => fragment switch
        {
            DeclareVariableElement declare => [(declare.VariableName.Value, declare.Value)],
            SetVariableStatement set => [(set.Variable.Name, set.Expression)],
            SelectSetVariable select => [(select.Variable.Name, select.Expression)],
            AssignmentSetClause set => [(set.Variable?.Name ?? NameOf(set.Column), set.NewValue)],
            SelectScalarExpression select => [(select.ColumnName?.Value, select.Expression)],
            InlineDerivedTable table => Rows(table.Columns.Select(column => column.Value), table.RowValues),
            InsertSpecification { InsertSource: ValuesInsertSource values } insert => Rows(insert.Columns.Select(NameOf), values.RowValues),
            InsertSpecification { InsertSource: SelectInsertSource { Select: QuerySpecification query } } insert =>
                insert.Columns.Select(NameOf).Zip(query.SelectElements.OfType<SelectScalarExpression>().Select(item => item.Expression)),
            ExecutableProcedureReference call => Arguments(call),
            _ => [],
        }).Where(named => named.Value is not null);

    private static IEnumerable<(string?, ScalarExpression)> Rows(IEnumerable<string?> names, IEnumerable<RowValue> rows) =>
        rows.SelectMany(row => names.Zip(row.ColumnValues));

    private IEnumerable<(string?, ScalarExpression)> Arguments(ExecutableProcedureReference call)
    {
        string? callee = call.ProcedureReference.ProcedureReference?.Name.Dotted();
        if (callee is "sp_executesql" or "sys.sp_executesql")
        {
            return [("@Sql", call.Parameters[0].ParameterValue)];
        }

        IList<ProcedureParameter> declared = product.Select(other => other.Batches[0].Statements[0]).OfType<CreateProcedureStatement>()
            .FirstOrDefault(procedure => procedure.ProcedureReference.Name.Dotted() == callee)?.Parameters ?? [];
        return call.Parameters.Select((argument, position) =>
            (argument.Variable?.Name ?? declared.ElementAtOrDefault(position)?.VariableName.Value, argument.ParameterValue));
    }

    private IEnumerable<ScalarExpression> UnsafeParts(ScalarExpression? expression) => expression switch
    {
        null or Literal or GlobalVariableExpression => [],
        BinaryExpression binary => UnsafeParts([binary.FirstExpression, binary.SecondExpression]),
        ParenthesisExpression inner => UnsafeParts(inner.Expression),
        CastCall cast => TableRules.IsString(cast.DataType) ? UnsafeParts(cast.Parameter) : [],
        ConvertCall convert => TableRules.IsString(convert.DataType) ? UnsafeParts(convert.Parameter) : [],
        CoalesceExpression coalesce => UnsafeParts(coalesce.Expressions),
        NullIfExpression nullIf => UnsafeParts(nullIf.FirstExpression),
        IIfCall choice => UnsafeParts([choice.ThenExpression, choice.ElseExpression]),
        SearchedCaseExpression cases => UnsafeParts([.. cases.WhenClauses.Select(when => when.ThenExpression), cases.ElseExpression]),
        SimpleCaseExpression cases => UnsafeParts([.. cases.WhenClauses.Select(when => when.ThenExpression), cases.ElseExpression]),
        ScalarSubquery { QueryExpression: QuerySpecification { SelectElements: [SelectScalarExpression item] } } => UnsafeParts(item.Expression),
        LeftFunctionCall left => UnsafeParts(left.Parameters[0]),
        FunctionCall call => UnsafeParts(call),
        VariableReference variable => UnsafeParts(variable),
        ColumnReferenceExpression column when IsSqlName(NameOf(column)) || IsNeverText(NameOf(column)) => [],
        _ => [expression],
    };

    private IEnumerable<ScalarExpression> UnsafeParts(IEnumerable<ScalarExpression?> parts) => parts.SelectMany(UnsafeParts);

    private IEnumerable<ScalarExpression> UnsafeParts(FunctionCall call) => call.FunctionName.Value.ToUpperInvariant() switch
    {
        "QUOTENAME" => [],
        "REPLACE" when call.Parameters is [_, StringLiteral { Value: "'" }, StringLiteral { Value: "''" }] => [],
        "REPLACE" => UnsafeParts([call.Parameters[0], call.Parameters[2]]),
        var name when Numbers.Contains(name) => [],
        var name when Slices.Contains(name) => UnsafeParts(call.Parameters[0]),
        var name when Joins.Contains(name) => UnsafeParts(call.Parameters),
        _ => [call],
    };

    private IEnumerable<ScalarExpression> UnsafeParts(VariableReference variable)
    {
        DeclareVariableElement declaration = script.All<DeclareVariableElement>().First(declared => declared.VariableName.Value == variable.Name);
        if (!TableRules.IsString(declaration.DataType))
        {
            return [];
        }

        bool isFilledElsewhere = declaration is ProcedureParameter
            || script.All<ExecuteParameter>().Any(argument => argument.IsOutput && argument.ParameterValue.Text() == variable.Name);
        bool isFromUser = declaration is ProcedureParameter
            && script.All<CreateProcedureStatement>().Any(procedure => procedure.ProcedureReference.Name.SchemaIdentifier?.Value == "er");
        if (isFromUser || (isFilledElsewhere && !IsSqlName(variable.Name)))
        {
            return [variable];
        }

        return traced.Add(variable.Name) ? UnsafeParts(NamedValues().Where(value => value.Name == variable.Name).Select(value => value.Value)) : [];
    }

    private bool IsNeverText(string? column) =>
        product.SelectMany(Syntax.All<ColumnDefinition>).Where(definition => definition.ColumnIdentifier.Value == column).ToList()
            is [_, ..] definitions && !definitions.Any(definition => TableRules.IsString(definition.DataType));
}
