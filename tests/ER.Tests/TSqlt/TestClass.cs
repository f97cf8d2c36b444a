using System.Text.RegularExpressions;
using ER.Deployment;

namespace ER.Tests.TSqlt;

/// <summary>A tSQLt class as its script declares it.</summary>
public sealed partial class TestClass
{
    private readonly Dictionary<string, string> procedures = new(StringComparer.OrdinalIgnoreCase);

    public TestClass(string name, string script)
    {
        Name = name;
        Script = script;
        foreach (string batch in SqlText.Batches(script))
        {
            if (CreateProcedure().Match(SqlText.SkipLeadingComments(batch)) is not { Success: true } match)
            {
                continue;
            }

            string procedure = match.Groups["name"].Value.Replace("]]", "]", StringComparison.Ordinal);
            if (match.Groups["schema"].Value == name)
            {
                procedures.Add(procedure, batch);
            }
            else if (IsTest(procedure))
            {
                throw new InvalidDataException($"[{procedure}] would never run: it is in {name}.class.sql but not in schema {name}.");
            }
        }
    }

    public string Name { get; }

    public string Script { get; }

    public IEnumerable<string> Tests => procedures.Keys.Where(IsTest);

    public bool Has(string procedure) => procedures.ContainsKey(procedure);

    public bool RunsInTransaction(string test) => !procedures[test].Contains("--[@tSQLt:NoTransaction]", StringComparison.Ordinal);

    public string Qualify(string procedure) => SqlName.Quote(Name, procedure);

    private static bool IsTest(string procedure) => procedure.StartsWith("test", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"\ACREATE\s+PROC(?:EDURE)?\s+\[?(?<schema>\w+)\]?\.(?:\[(?<name>(?:[^\]]|\]\])+)\]|(?<name>\w+))", RegexOptions.IgnoreCase)]
    private static partial Regex CreateProcedure();
}
