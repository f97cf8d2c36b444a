namespace ER.Tests;

/// <summary>The benchmark data, which is not in the repository but in ../shared beside it.</summary>
public static class SharedData
{
    /// <summary>The path of a file or folder under ../shared/data. Skips the calling test when there is none.</summary>
    public static string PathOf(params string[] parts)
    {
        string path = Path.GetFullPath(Checkout.PathOf(["..", "shared", "data", .. parts]));
        Assert.SkipUnless(Path.Exists(path), $"Needs the benchmark data ../shared/data/{string.Join('/', parts)} beside the checkout.");
        return path;
    }
}
