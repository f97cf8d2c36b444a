using System.Text.RegularExpressions;
using ER.Deployment;
using Microsoft.Data.SqlClient;

namespace ER.Tests.Operations;

public sealed partial class RoleTests
{
    private const string Decide = "EXEC er.Decide N'customers', N'C0001', N'C0002', 1;";
    private const string Explain = "EXEC er.Explain N'customers', N'C0001', N'C0002';";

    private static readonly string[] ValueViews = ["Triples", "GoldenValues", "Entities", "Links", "ReviewQueue", "BlockingKeyValues", "Findings"];

    [Fact]
    public void Every_public_object_is_granted_to_a_role_and_no_grant_names_a_missing_one()
    {
        string grants = string.Concat(Checkout.Product.Security.Select(script => script.Text));
        string[] granted = [.. GrantedObject().Matches(grants).Select(match => match.Groups[1].Value)];
        IReadOnlyList<Script> modules = Checkout.Product.Modules;

        // Stewards have every view, through the schema.
        Assert.Empty(modules.Where(module => module.Name.StartsWith("er.", StringComparison.Ordinal) && module.Kind != ScriptKind.View)
            .Select(module => module.Name).Except(granted));
        Assert.Empty(granted.Except(modules.Select(module => module.Name)));
    }

    [Fact]
    public void Each_role_reads_its_own_views_and_is_denied_what_belongs_to_the_others()
    {
        Assert.SkipUnless(TestServer.IsConfigured, TestServer.NoServer);
        using var database = TestDatabase.Create();
        database.CreateCustomers(Warehouse.Customers.Take(40));
        database.Execute(Warehouse.Resolve);
        using Member reader = new(database, "er_reader"), steward = new(database, "er_steward"), op = new(database, "er_operator");

        Assert.Equal(database.EntityIds(), reader.Session.EntityIds());
        Assert.NotEmpty(reader.Session.Lines("SELECT * FROM er.GoldenValues;"));
        Assert.NotEmpty(steward.Session.Lines("SELECT * FROM er.Triples;"));
        Assert.NotEmpty(op.Session.Lines("SELECT Step FROM er.RunSteps;"));
        Assert.Equal(3, reader.Session.Scalar<int>("SELECT er.Levenshtein(N'kitten', N'sitting');"));

        reader.IsDenied(Decide, Warehouse.Resolve, "SELECT * FROM er.Triples;", "SELECT * FROM er_internal.GoldenValue;");
        steward.IsDenied(Warehouse.Resolve, "EXEC er.DropJob N'customers';", "DELETE er_internal.Decision;");
        op.IsDenied([Decide, Explain, "SELECT * FROM er_internal.Value;", .. ValueViews.Select(view => $"SELECT * FROM er.{view};")]);
    }

    [Fact]
    public void Each_role_runs_its_procedures_with_no_rights_on_what_they_use_and_loads_only_tables_that_it_can_read()
    {
        // Babelfish has no ownership chains through procedures.
        TestServer.SkipUnlessSqlServer();
        using var database = TestDatabase.Create();
        database.CreateCustomers(Warehouse.Customers.Take(40));
        database.Execute("CREATE TABLE dbo.Salary (id int NOT NULL PRIMARY KEY, amount float NULL); INSERT dbo.Salary VALUES (1, 5);");
        database.Execute("EXEC er.Resolve N'salaries', N'dbo.Salary';");
        using Member steward = new(database, "er_steward"), op = new(database, "er_operator");
        database.Execute($"GRANT SELECT ON dbo.Customer TO {op.Name};");

        op.Session.Execute(Warehouse.Resolve);
        steward.Session.Execute(Decide);
        op.Session.Execute("EXEC er.SetOption N'customers', N'Threshold', N'0.6'; EXEC er.Resolve N'customers';");

        Assert.Equal(database.EntityIds()["C0001"], database.EntityIds()["C0002"]);
        Assert.Equal([steward.Name], steward.Session.Lines("SELECT DecidedBy FROM er.Decisions;"));
        Assert.NotEmpty(steward.Session.Lines(Explain));
        op.CannotLoad("EXEC er.Resolve N'mine', N'dbo.Salary';", "EXEC er.LoadTable N'mine', N'er_internal.Value', N'ValueId';");
        Assert.Equal(["dbo.Customer", "dbo.Salary"], database.Lines("SELECT Source FROM er.Sources ORDER BY Source;"));
    }

    [GeneratedRegex(@"\ber(?:_internal)?\.(\w+)")]
    private static partial Regex NamedObject();

    [GeneratedRegex(@"\bON (er(?:_internal)?\.\w+) TO")]
    private static partial Regex GrantedObject();

    /// <summary>A login made for one test, whose only rights are a role's.</summary>
    private sealed class Member : IDisposable
    {
        private const int NoReadableTable = 51010;

        private readonly TestDatabase database;

        public Member(TestDatabase database, string role)
        {
            this.database = database;
            string password = $"Aa1-{Guid.NewGuid():N}";
            database.Execute($"CREATE LOGIN {Name} WITH PASSWORD = '{password}';");
            database.Execute($"CREATE USER {Name} FOR LOGIN {Name}; ALTER ROLE {role} ADD MEMBER {Name};");
            var connection = new SqlConnectionStringBuilder(database.ConnectionString)
            {
                UserID = Name,
                Password = password,
                IntegratedSecurity = false,
                Pooling = false,
            };
            Session = SqlServerDatabase.Open(connection.ConnectionString);
        }

        public string Name { get; } = "er_test_" + Guid.NewGuid().ToString("N")[..12];

        public SqlServerDatabase Session { get; }

        /// <summary>The refusal must be of the object that the batch names, not of something that it uses.</summary>
        public void IsDenied(params string[] batches) => Assert.All(batches, batch => Assert.Matches(
            $@"(?i)denied .*\b{NamedObject().Match(batch).Groups[1].Value}\b",
            Assert.Throws<DatabaseException>(() => Session.Execute(batch)).Message));

        public void CannotLoad(params string[] batches) => Assert.All(batches, batch =>
        {
            DatabaseException error = Assert.Throws<DatabaseException>(() => Session.Execute(batch));
            Assert.True(error.Number == NoReadableTable || error.Message.Contains("denied"), $"{batch} gave: {error.Message}");
        });

        public void Dispose()
        {
            int session = Session.Scalar<int>("SELECT CAST(@@SPID AS int);");
            Session.Dispose();

            // The server ends the session a moment later, and drops no login that has one.
            SpinWait.SpinUntil(
                () => database.Scalar<int>($"SELECT COUNT(*) FROM sys.dm_exec_sessions WHERE session_id = {session} AND login_name = N'{Name}';") == 0,
                TimeSpan.FromSeconds(30));
            database.Execute($"DROP LOGIN {Name};");
        }
    }
}
