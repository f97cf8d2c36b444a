namespace ER.Data;

/// <summary>A batch's variable, named with its @. A string or a null is sent as nvarchar(max).</summary>
public readonly record struct Parameter(string Name, object? Value)
{
    public static implicit operator Parameter((string Name, object? Value) pair) => new(pair.Name, pair.Value);
}
