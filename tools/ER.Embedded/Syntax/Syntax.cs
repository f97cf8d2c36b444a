using System.Collections.Concurrent;

namespace ER.Embedded;

/// <summary>Parses T-SQL as SQL Server 2017 does. Trees are never changed, so the whole process shares them.</summary>
internal static class Syntax
{
    private const int OrderByInSubquery = 46047;
    private const int CacheSize = 4096;
    private const int LongestCached = 50_000;
    private static readonly ConcurrentDictionary<string, IList<TSqlStatement>> Cache = new();

    public static IList<TSqlStatement> Parse(string batch)
    {
        if (Cache.TryGetValue(batch, out IList<TSqlStatement>? statements))
        {
            return statements;
        }

        var script = (TSqlScript)new TSql140Parser(initialQuotedIdentifiers: true)
            .Parse(new StringReader(batch), out IList<ParseError> errors);
        if (errors is [var error, ..])
        {
            int number = error.Number == OrderByInSubquery ? 1033 : 102;
            throw new SqlError(number, error.Message) { IsCompileError = true, Line = error.Line };
        }

        if (script.ScriptTokenStream.FirstOrDefault(token => token.TokenType == TSqlTokenType.Go) is { } separator)
        {
            throw new SqlError(102, "Incorrect syntax near 'GO'.") { IsCompileError = true, Line = separator.Line };
        }

        ShareSpaces(script.ScriptTokenStream);
        statements = script.Batches is [var only] ? only.Statements : [];
        if (Cache.Count >= CacheSize)
        {
            Cache.Clear();
        }

        return batch.Length <= LongestCached ? Cache[batch] = statements : statements;
    }

    public static ScalarExpression ParseExpression(string text) => ((PrintStatement)Parse($"PRINT {text}")[0]).Expression;

    public static BooleanExpression ParseCondition(string text) => ((IfStatement)Parse($"IF {text} RETURN")[0]).Predicate;

    public static IList<ProcedureParameter> ParseParameters(string text) =>
        string.IsNullOrWhiteSpace(text)
            ? []
            : ((ProcedureStatementBody)Parse($"CREATE PROCEDURE p {text}\nAS RETURN")[0]).Parameters;

    public static string TextOf(TSqlFragment fragment) => fragment.FirstTokenIndex < 0 ? "" : string.Concat(
        Enumerable.Range(fragment.FirstTokenIndex, fragment.LastTokenIndex - fragment.FirstTokenIndex + 1)
            .Select(index => fragment.ScriptTokenStream[index].Text));

    public static string Display(MultiPartIdentifier name) => string.Join('.', name.Identifiers.Select(part => part.Value));

    /// <summary>Every statement of a body, including those inside control flow.</summary>
    public static IEnumerable<TSqlStatement> Flatten(IEnumerable<TSqlStatement?> statements) =>
        statements.OfType<TSqlStatement>().SelectMany(statement => statement switch
        {
            BeginEndBlockStatement block => Flatten(block.StatementList.Statements),
            IfStatement choice => Flatten([choice.ThenStatement, choice.ElseStatement]),
            WhileStatement loop => Flatten([loop.Statement]),
            TryCatchStatement guarded => Flatten([.. guarded.TryStatements.Statements, .. guarded.CatchStatements.Statements]),
            _ => [statement],
        });

    /// <summary>The conditions that are joined by AND.</summary>
    public static IEnumerable<BooleanExpression> Conjuncts(BooleanExpression? condition) => condition switch
    {
        null => [],
        BooleanParenthesisExpression inner => Conjuncts(inner.Expression),
        BooleanBinaryExpression { BinaryExpressionType: BooleanBinaryExpressionType.And } both =>
            Conjuncts(both.FirstExpression).Concat(Conjuncts(both.SecondExpression)),
        _ => [condition],
    };

    /// <summary>Whether a name within <paramref name="root"/> is the keyword that DATEADD and its kin take first.</summary>
    public static bool IsDatePart(MultiPartIdentifier name, TSqlFragment root) => Find<FunctionCall>(root).Exists(call =>
        TakesDatePart(call) && (call.Parameters[0] as ColumnReferenceExpression)?.MultiPartIdentifier == name);

    public static bool TakesDatePart(FunctionCall call) =>
        call.Parameters.Count > 0 && call.FunctionName.Value.ToUpperInvariant() is "DATEADD" or "DATEDIFF" or "DATEDIFF_BIG" or "DATEPART";

    public static List<T> Find<T>(TSqlFragment root)
        where T : TSqlFragment
    {
        var finder = new Finder<T>();
        root.Accept(finder);
        return finder.Found;
    }

    // A tree keeps its tokens, and half of them are spaces, which the collector would have to carry along.
    private static void ShareSpaces(IList<TSqlParserToken> tokens)
    {
        Dictionary<string, TSqlParserToken> spaces = [];
        for (int place = 0; place < tokens.Count; place++)
        {
            if (tokens[place] is { TokenType: TSqlTokenType.WhiteSpace } space && !spaces.TryAdd(space.Text, space))
            {
                tokens[place] = spaces[space.Text];
            }
        }
    }

    private sealed class Finder<T> : TSqlFragmentVisitor
    {
        public List<T> Found { get; } = [];

        public override void Visit(TSqlFragment fragment)
        {
            if (fragment is T wanted)
            {
                Found.Add(wanted);
            }
        }
    }
}
