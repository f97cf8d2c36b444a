using ER.Deployment;
using Microsoft.SqlServer.TransactSql.ScriptDom;
using Npgsql;

namespace ER.Tests;

/// <summary>Stands in for the CLR on Babelfish: each declaration becomes a PL/Python function that calls <see cref="FunctionServer"/>.</summary>
internal static class BabelfishFunctions
{
    private static string Transport => $$"""
        if 'er_call' not in GD:
            import base64, json, socket
            link = socket.create_connection(('127.0.0.1', {{FunctionServer.Port}}))
            link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            replies = link.makefile('rb')
            encode = json.JSONEncoder(default=lambda data: base64.b64encode(data).decode()).encode
            def call(*request):
                link.sendall(encode(request).encode() + b'\n')
                reply = json.loads(replies.readline())
                if len(reply) > 1:
                    plpy.error(reply[1])
                return reply[0]
            GD['er_call'] = call
            GD['er_bytes'] = lambda text: None if text is None else base64.b64decode(text)
        """;

    public static void AdaptCatalog(string database)
    {
        using NpgsqlConnection postgres = Open();
        Execute(postgres, File.ReadAllText(Checkout.PathOf("tests", "ER.Tests", "Babelfish", "catalog.pgsql")));

        // Babelfish runs a statement that reads tempdb.sys.columns as tempdb's owner, who must then be able to write our #tables.
        Execute(postgres, $"GRANT {database}_dbo TO tempdb_dbo;");
    }

    public static void Create(string database, IEnumerable<Script> functions)
    {
        using NpgsqlConnection postgres = Open();
        foreach (Script function in functions)
        {
            Execute(postgres, Define(database, Syntax.Parse(function.Text).All<CreateFunctionStatement>().Single()));
        }
    }

    /// <summary>Babelfish drops a database only if it holds nothing but its own objects.</summary>
    public static void Drop(string database)
    {
        using NpgsqlConnection postgres = Open();
        Execute(postgres, $"DROP SCHEMA IF EXISTS bridge_{database} CASCADE;");
    }

    /// <summary>
    /// Python sees PostgreSQL's own types; a SQL function under the declared name casts to and from Babelfish's, and belongs to dbo
    /// so that T-SQL can grant and drop it.
    /// </summary>
    private static string Define(string database, CreateFunctionStatement declaration)
    {
        string name = $"{declaration.Name.SchemaIdentifier.Value}.{declaration.Name.BaseIdentifier.Value}".ToLowerInvariant();
        string inner = $"bridge_{database}.{name.Replace('.', '_')}";
        Slot[] parameters = [.. declaration.Parameters.Select((parameter, index) => new Slot($"p{index}", parameter.DataType))];
        Slot[] columns = [.. declaration.ReturnType.All<ColumnDefinition>().Select(column => new Slot(column.ColumnIdentifier.Value, column.DataType))];
        string method = $"{declaration.MethodSpecifier.ClassName.Value}.{declaration.MethodSpecifier.MethodName.Value}";
        string call = $"GD['er_call']('{method}', {List(parameters, slot => slot.Name)})";
        string innerCall = $"{inner}({List(parameters, slot => $"{slot.Name}::{slot.PostgresType}")})";
        string strict = declaration.Options.Any(option => option.OptionKind == FunctionOptionKind.ReturnsNullOnNullInput) ? "STRICT" : "";

        string innerReturns, python, outerReturns, select;
        if (declaration.ReturnType is ScalarFunctionReturnType scalar)
        {
            var result = new Slot("result", scalar.DataType);
            (innerReturns, outerReturns) = (result.PostgresType, result.BabelfishType);
            python = result.Decode(call);
            select = $"SELECT {innerCall}::{result.BabelfishType}";
        }
        else
        {
            innerReturns = $"TABLE ({List(columns, slot => $"{slot.Quoted} {slot.PostgresType}")})";
            outerReturns = $"TABLE ({List(columns, slot => $"{slot.Quoted} {slot.BabelfishType}")})";
            python = $"[({List(columns, slot => slot.Decode($"row[{Array.IndexOf(columns, slot)}]"))}) for row in {call} or []]";
            select = $"SELECT {List(columns, slot => $"{slot.Quoted}::{slot.BabelfishType}")} FROM {innerCall}";
        }

        string outer = $"{database}_{name}({List(parameters, slot => $"{slot.Name} {slot.BabelfishType}")})";
        return $"""
            CREATE SCHEMA IF NOT EXISTS bridge_{database};
            GRANT USAGE ON SCHEMA bridge_{database} TO PUBLIC;
            CREATE FUNCTION {inner}({List(parameters, slot => $"{slot.Name} {slot.PostgresType}")}) RETURNS {innerReturns}
            LANGUAGE plpython3u IMMUTABLE {strict} {(columns.Length > 0 ? "ROWS 5" : "")} AS $python$
            {Transport}
            return {python}
            $python$;
            DO $one_statement$ BEGIN
                EXECUTE 'CREATE FUNCTION {outer} RETURNS {outerReturns} LANGUAGE sql IMMUTABLE BEGIN ATOMIC {select}; END';
            END $one_statement$;
            ALTER FUNCTION {outer} OWNER TO {database}_dbo;
            """;
    }

    private static string List(IEnumerable<Slot> slots, Func<Slot, string> show) => string.Join(", ", slots.Select(show));

    private static NpgsqlConnection Open()
    {
        var connection = new NpgsqlConnection(TestServer.BabelfishPostgres);
        connection.Open();
        return connection;
    }

    private static void Execute(NpgsqlConnection postgres, string sql)
    {
        using var command = new NpgsqlCommand(sql, postgres);
        command.ExecuteNonQuery();
    }

    /// <summary>A parameter, a result or a column of one.</summary>
    private sealed record Slot(string Name, DataTypeReference Type)
    {
        public string Quoted => $"\"{Name.ToLowerInvariant()}\"";

        public string PostgresType => Types.Postgres;

        public string BabelfishType => Types.Babelfish;

        private (string Postgres, string Babelfish) Types => ((SqlDataTypeReference)Type).SqlDataTypeOption switch
        {
            SqlDataTypeOption.NVarChar => ("text", "sys.nvarchar"),
            SqlDataTypeOption.VarBinary => ("bytea", "sys.varbinary"),
            SqlDataTypeOption.Bit => ("int4", "sys.bit"),
            SqlDataTypeOption.TinyInt => ("int2", "sys.tinyint"),
            SqlDataTypeOption.SmallInt => ("int2", "int2"),
            SqlDataTypeOption.Int => ("int4", "int4"),
            SqlDataTypeOption.BigInt => ("int8", "int8"),
            SqlDataTypeOption.Float => ("float8", "float8"),
            var other => throw new NotSupportedException($"The bridge has no mapping for {other}."),
        };

        public string Decode(string json) => PostgresType == "bytea" ? $"GD['er_bytes']({json})" : json;
    }
}
