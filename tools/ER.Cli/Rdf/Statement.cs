namespace ER.Cli.Rdf;

/// <summary>A triple or quad as er.LoadTriples reads it. A blank node's name starts with "_:".</summary>
internal sealed record Statement(string Subject, string Predicate, string Object, bool IsLiteral)
{
    public const string BlankPrefix = "_:";

    public string? Language { get; init; }

    public string? Datatype { get; init; }

    public string? Graph { get; init; }
}
