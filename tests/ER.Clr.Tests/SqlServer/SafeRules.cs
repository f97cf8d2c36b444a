using Mono.Cecil;
using Mono.Cecil.Cil;

namespace ER.Clr.Tests.SqlServer;

/// <summary>
/// What SQL Server refuses in a SAFE assembly, at CREATE ASSEMBLY or when the code first runs, and what varies by
/// runtime.
/// </summary>
internal static class SafeRules
{
    private static readonly string[] BannedTypePrefixes =
    [
        "System.Collections.Generic.HashSet`1", "System.Collections.Concurrent.", "System.Threading.", "System.IO.File",
        "System.IO.Directory", "System.Net.", "System.Diagnostics.Process", "System.Diagnostics.Trace", "System.Console",
        "System.TimeZoneInfo", "System.Lazy`1", "System.Security.Cryptography.", "System.Security.Permissions.",
        "System.Reflection.Emit.", "System.Runtime.InteropServices.Marshal", "System.Span`1", "System.ReadOnlySpan`1",
        "System.ValueTuple", "System.ThreadStaticAttribute", "System.ContextStaticAttribute",
        "System.Security.SuppressUnmanagedCodeSecurityAttribute", "System.Security.UnverifiableCodeAttribute",
    ];

    private static readonly string[] CultureSensitiveOnString =
        ["StartsWith", "EndsWith", "IndexOf", "LastIndexOf", "Compare", "CompareTo"];

    public static IEnumerable<string> Broken(TypeDefinition type) =>
        type.Fields.SelectMany(Broken).Concat(type.Methods.SelectMany(Broken)).Select(rule => $"{type.FullName}: {rule}");

    public static bool IsBanned(TypeReference type) =>
        BannedTypePrefixes.Any(prefix => type.FullName.StartsWith(prefix, StringComparison.Ordinal));

    /// <summary>Casing, linguistic comparison and hash codes differ between cultures, or between .NET Framework and .NET.</summary>
    public static bool VariesByRuntime(MethodReference method) => method.DeclaringType.FullName switch
    {
        "System.Random" => true,
        "System.DateTime" => method.Name is "get_Now" or "get_UtcNow" or "get_Today",
        "System.Globalization.CultureInfo" => method.Name != "get_InvariantCulture",
        "System.Object" => method.Name == "GetHashCode",
        "System.Char" => method.Name is "ToLower" or "ToUpper",
        "System.String" => method.Name is "GetHashCode" or "Normalize" or "ToLower" or "ToUpper" || ComparesByCulture(method),
        _ => false,
    };

    private static bool ComparesByCulture(MethodReference method) =>
        CultureSensitiveOnString.Contains(method.Name)
        && method.Parameters[0].ParameterType.Name == "String"
        && method.Parameters[^1].ParameterType.Name != "StringComparison";

    private static IEnumerable<string> Broken(FieldDefinition field)
    {
        if (field.IsStatic && !field.IsInitOnly && !field.IsLiteral)
        {
            yield return $"{field.Name} is a mutable static";
        }
    }

    private static IEnumerable<string> Broken(MethodDefinition method)
    {
        IEnumerable<Instruction> code = method.Body?.Instructions ?? [];
        (bool IsBroken, string Rule)[] rules =
        [
            (method.Name == "Finalize", "is a finalizer"),
            (method.IsPInvokeImpl, "calls native code"),
            (method.ImplAttributes != MethodImplAttributes.IL, "has a MethodImpl attribute"),
            (method.Name.Contains(">b__", StringComparison.Ordinal), "is a lambda"),
            (method.ReturnType.IsByReference || method.ReturnType.IsRequiredModifier, "returns a reference, or is an init accessor"),
            (method.Name != ".cctor" && code.Any(step => step.OpCode == OpCodes.Stsfld), "stores to a static"),
            (code.Any(step => step.OpCode == OpCodes.Localloc), "allocates on the stack"),
        ];
        return rules.Where(rule => rule.IsBroken).Select(rule => $"{method.Name} {rule.Rule}");
    }
}
