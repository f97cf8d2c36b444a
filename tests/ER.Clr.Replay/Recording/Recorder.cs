using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace ER.Clr.Replay;

/// <summary>Notes the arguments that the T-SQL really passes. Packed records and the like cannot be made up.</summary>
public static class Recorder
{
    private static readonly ConcurrentDictionary<string, bool> Noted = [];

    internal static IEnumerable<string> Calls => Noted.Keys.Order(StringComparer.Ordinal);

    public static void Note(string function, object?[] arguments) =>
        Noted[string.Join('\t', arguments.Select(Values.Write).Prepend(function))] = true;

    /// <summary>A copy of the assembly in which each function first calls <see cref="Note"/>.</summary>
    internal static Assembly Instrument()
    {
        using var module = ModuleDefinition.ReadModule(Functions.ByName.Values.First().Module.Assembly.Location);
        foreach ((string name, MethodInfo function) in Functions.ByName)
        {
            var method = (MethodDefinition)module.LookupToken(function.MetadataToken);
            foreach (Instruction instruction in Prologue(name, method).Reverse())
            {
                method.Body.Instructions.Insert(0, instruction);
            }
        }

        using var image = new MemoryStream();
        module.Write(image);
        image.Position = 0;
        return new AssemblyLoadContext(nameof(Recorder)).LoadFromStream(image);
    }

    private static IEnumerable<Instruction> Prologue(string name, MethodDefinition method)
    {
        yield return Instruction.Create(OpCodes.Ldstr, name);
        yield return Instruction.Create(OpCodes.Ldc_I4, method.Parameters.Count);
        yield return Instruction.Create(OpCodes.Newarr, method.Module.TypeSystem.Object);
        foreach (ParameterDefinition parameter in method.Parameters)
        {
            yield return Instruction.Create(OpCodes.Dup);
            yield return Instruction.Create(OpCodes.Ldc_I4, parameter.Index);
            yield return Instruction.Create(OpCodes.Ldarg, parameter);
            yield return Instruction.Create(OpCodes.Box, parameter.ParameterType);
            yield return Instruction.Create(OpCodes.Stelem_Ref);
        }

        yield return Instruction.Create(OpCodes.Call, method.Module.ImportReference(typeof(Recorder).GetMethod(nameof(Note))));
    }
}
