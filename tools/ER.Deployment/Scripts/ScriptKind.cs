namespace ER.Deployment;

/// <summary>What a script creates. The names are stored in the journal, and the last three are also T-SQL keywords.</summary>
public enum ScriptKind
{
    Migration,
    Table,
    Security,
    Assembly,
    Function,
    View,
    Procedure,
}
