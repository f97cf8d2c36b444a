using ER.Cli.Commands;

namespace ER.Tests.Cli;

/// <summary>Which inputs are resolved on few threads.</summary>
public sealed class SmallInputTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData(100, true)]
    [InlineData(1_000_000, false)]
    public void A_link_is_as_small_as_the_file_that_it_leads_to(int bytes, bool isSmall)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege.");
        workspace.Write("people.csv", new byte[bytes]);
        File.CreateSymbolicLink(workspace.PathOf("near.csv"), "people.csv");
        File.CreateSymbolicLink(workspace.PathOf("far.csv"), "near.csv");

        Assert.Equal(isSmall, ResolveCommand.IsSmall(workspace.PathOf("people.csv")));
        Assert.Equal(isSmall, ResolveCommand.IsSmall(workspace.PathOf("far.csv")));
    }
}
