namespace ER.Embedded;

/// <summary>The first words of CREATE or ALTER of a module: enough to store it without parsing its body.</summary>
internal sealed record ModuleHeader(bool IsAlter, ModuleKind Kind, string? Schema, string Name)
{
    /// <summary>Null for any other batch, and for a header that only the full parser can read.</summary>
    public static ModuleHeader? Read(string batch)
    {
        int position = 0;
        if (NextName(batch, ref position) is not [var verb] || !(Names.Same(verb, "CREATE") || Names.Same(verb, "ALTER")))
        {
            return null;
        }

        ModuleKind? kind = NextName(batch, ref position)?[0].ToUpperInvariant() switch
        {
            "PROCEDURE" or "PROC" => ModuleKind.Procedure,
            "VIEW" => ModuleKind.View,
            "FUNCTION" => ModuleKind.Function,
            _ => null,
        };
        return kind is not null && NextName(batch, ref position) is [{ Length: > 0 } schema, { Length: > 0 } name]
            ? new ModuleHeader(Names.Same(verb, "ALTER"), kind.Value, schema, name)
            : null;
    }

    public static ModuleHeader? Of(TSqlStatement statement) => statement switch
    {
        CreateProcedureStatement create => Of(false, ModuleKind.Procedure, create.ProcedureReference.Name),
        AlterProcedureStatement alter => Of(true, ModuleKind.Procedure, alter.ProcedureReference.Name),
        CreateViewStatement create => Of(false, ModuleKind.View, create.SchemaObjectName),
        AlterViewStatement alter => Of(true, ModuleKind.View, alter.SchemaObjectName),
        CreateFunctionStatement create => Of(false, ModuleKind.Function, create.Name),
        AlterFunctionStatement alter => Of(true, ModuleKind.Function, alter.Name),
        _ => null,
    };

    private static ModuleHeader Of(bool isAlter, ModuleKind kind, SchemaObjectName name) =>
        new(isAlter, kind, name.SchemaIdentifier?.Value, name.BaseIdentifier.Value);

    private static List<string>? NextName(string text, ref int position)
    {
        while (position < text.Length)
        {
            if (text.AsSpan(position).StartsWith("--"))
            {
                position = text.IndexOf('\n', position) is >= 0 and int end ? end : text.Length;
            }
            else if (char.IsWhiteSpace(text[position]))
            {
                position++;
            }
            else
            {
                break;
            }
        }

        return Names.Read(
            text, ref position, character => char.IsLetterOrDigit(character) || character is '_' or '$' or '#' or '@');
    }
}
