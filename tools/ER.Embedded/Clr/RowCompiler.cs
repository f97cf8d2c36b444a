using System.Collections;
using System.Reflection;
using System.Reflection.Emit;

namespace ER.Embedded;

/// <summary>Compiles the glue between vectors and a .NET method, so that a call costs no reflection and no boxing.</summary>
internal static class RowCompiler
{
    /// <summary>Calls a scalar method for one row. The target is the method's instance, if it needs one.</summary>
    public delegate void ScalarRow(object? target, ColumnVector[] arguments, int row, ColumnVector result);

    public delegate IEnumerable? TableRow(object? target, ColumnVector[] arguments, int row);

    public delegate void FillRow(object? item, ColumnVector[] columns, int row);

    public static ScalarRow Scalar(MethodInfo method) => Compile<ScalarRow>(method, il =>
    {
        il.Emit(OpCodes.Ldarg_3);
        il.Emit(OpCodes.Ldarg_2);
        EmitCall(il, method);
        il.Emit(OpCodes.Call, Marshallers.Writer(method.ReturnType));
    });

    public static TableRow Table(MethodInfo method) => Compile<TableRow>(method, il => EmitCall(il, method));

    public static FillRow Fill(MethodInfo method) => Compile<FillRow>(method, il =>
    {
        LocalBuilder[] values =
            [.. method.GetParameters().Skip(1).Select(output => il.DeclareLocal(output.ParameterType.GetElementType()!))];
        il.Emit(OpCodes.Ldarg_0);
        foreach (LocalBuilder value in values)
        {
            il.Emit(OpCodes.Ldloca, value);
        }

        il.Emit(OpCodes.Call, method);
        for (int column = 0; column < values.Length; column++)
        {
            EmitVectorAndRow(il, column);
            il.Emit(OpCodes.Ldloc, values[column]);
            il.Emit(OpCodes.Call, Marshallers.Writer(values[column].LocalType));
        }
    });

    private static T Compile<T>(MethodInfo method, Action<ILGenerator> emit)
        where T : Delegate
    {
        MethodInfo shape = typeof(T).GetMethod("Invoke")!;
        Type[] parameters = [.. shape.GetParameters().Select(parameter => parameter.ParameterType)];
        var glue = new DynamicMethod(method.Name, shape.ReturnType, parameters, typeof(RowCompiler).Module, skipVisibility: true);
        ILGenerator il = glue.GetILGenerator();
        emit(il);
        il.Emit(OpCodes.Ret);
        return glue.CreateDelegate<T>();
    }

    private static void EmitCall(ILGenerator il, MethodInfo method)
    {
        if (!method.IsStatic)
        {
            il.Emit(OpCodes.Ldarg_0);
            il.Emit(OpCodes.Castclass, method.DeclaringType!);
        }

        foreach (ParameterInfo parameter in method.GetParameters())
        {
            EmitVectorAndRow(il, parameter.Position);
            il.Emit(OpCodes.Call, Marshallers.Reader(parameter.ParameterType));
        }

        il.Emit(OpCodes.Call, method);
    }

    private static void EmitVectorAndRow(ILGenerator il, int column)
    {
        il.Emit(OpCodes.Ldarg_1);
        il.Emit(OpCodes.Ldc_I4, column);
        il.Emit(OpCodes.Ldelem_Ref);
        il.Emit(OpCodes.Ldarg_2);
    }
}
