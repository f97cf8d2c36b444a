using System.Text;

namespace ER.Cli.Input;

/// <summary>What the user said about a file. Whatever is null is found from its content.</summary>
internal sealed record ReadSettings
{
    public string? IdColumn { get; init; }

    /// <summary>The id of every input after the first, where that differs.</summary>
    public string? OtherIdColumn { get; init; }

    public Encoding? Encoding { get; init; }

    public char? Delimiter { get; init; }

    public string? Sheet { get; init; }

    public string? BaseIri { get; init; }

    /// <summary>False when the first row is a record, as SSMS saves results by default.</summary>
    public bool HasHeader { get; init; } = true;

    /// <summary>The line or worksheet row of the header, from 1.</summary>
    public int? HeaderRow { get; init; }

    /// <summary>Told of each guess made and each row left out, so that none is silent.</summary>
    public Action<string> Note { get; init; } = _ => { };

    /// <param name="index">The input's place, from 0.</param>
    public ReadSettings ForInput(int index) => index > 0 && OtherIdColumn is not null ? this with { IdColumn = OtherIdColumn } : this;
}
