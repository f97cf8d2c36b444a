namespace ER.Deployment;

/// <summary>The database cannot take this release as things stand, for all of the reasons given. Nothing was changed.</summary>
public sealed class DeploymentException(params IReadOnlyList<string> problems)
    : Exception(string.Join(Environment.NewLine, problems))
{
    public IReadOnlyList<string> Problems { get; } = problems;
}
