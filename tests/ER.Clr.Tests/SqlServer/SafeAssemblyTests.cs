using System.Runtime.CompilerServices;
using Mono.Cecil;

namespace ER.Clr.Tests.SqlServer;

/// <summary>Reads every type of the net462 assembly. scripts/verify-il checks its IL.</summary>
public sealed class SafeAssemblyTests : IDisposable
{
    private readonly ModuleDefinition module =
        ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, "net462", "ER.Clr.dll"));

    public void Dispose() => module.Dispose();

    // ALTER ASSEMBLY also refuses a change to this list.
    [Fact]
    public void It_references_only_mscorlib_and_System_Data() =>
        Assert.Equal(["mscorlib", "System.Data"], module.AssemblyReferences.Select(reference => reference.Name));

    [Fact]
    public void No_type_breaks_a_rule_of_SAFE_code() =>
        Assert.Equal("", string.Join('\n', module.GetTypes().SelectMany(SafeRules.Broken)));

    [Fact]
    public void It_uses_no_banned_type() => Assert.Empty(module.GetTypeReferences().Where(SafeRules.IsBanned).ToList());

    [Fact]
    public void It_calls_nothing_that_varies_by_culture_or_runtime() =>
        Assert.Empty(module.GetMemberReferences().OfType<MethodReference>().Where(SafeRules.VariesByRuntime).ToList());

    [Fact]
    public void It_holds_no_release_number_commit_or_path_that_would_change_its_hash()
    {
        Assert.Equal(new Version(1, 0, 0, 0), module.Assembly.Name.Version);
        Assert.DoesNotContain(
            module.Assembly.CustomAttributes, attribute => attribute.AttributeType.Name.Contains("InformationalVersion"));
        Assert.Equal(
            [Mono.Cecil.Cil.ImageDebugType.Deterministic], module.GetDebugHeader().Entries.Select(entry => entry.Directory.Type));
    }

    [Fact]
    public void The_rules_catch_code_that_breaks_them()
    {
        using var tests = ModuleDefinition.ReadModule(typeof(Offender).Assembly.Location);
        string broken = string.Join('\n', SafeRules.Broken((TypeDefinition)tests.LookupToken(typeof(Offender).MetadataToken)));
        Assert.All(
            ["mutable static", "stores to a static", "finalizer", "MethodImpl", "lambda"], rule => Assert.Contains(rule, broken));
        Assert.True(SafeRules.IsBanned(tests.ImportReference(typeof(HashSet<>))));
        Assert.True(SafeRules.VariesByRuntime(tests.ImportReference(typeof(string).GetMethod("StartsWith", [typeof(string)]))));
    }

    private sealed class Offender
    {
        private static int finalized;

        ~Offender() => finalized++;

        [MethodImpl(MethodImplOptions.Synchronized)]
        public Func<object> Capture() => () => this;
    }
}
