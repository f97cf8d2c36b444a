using ER.Deployment;

namespace ER.Tests;

/// <summary>The working copy. Tests read their T-SQL from it, so that editing a .sql file needs no build.</summary>
public static class Checkout
{
    private static readonly Lazy<Product> LoadedProduct = new(() => Product.Load(Root));

    public static string Root { get; } = FindRoot();

    public static Product Product => LoadedProduct.Value;

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    private static string FindRoot()
    {
        for (var directory = new DirectoryInfo(AppContext.BaseDirectory); directory is not null; directory = directory.Parent)
        {
            if (Directory.Exists(Path.Combine(directory.FullName, "tests", "ER.Tests")))
            {
                return directory.FullName;
            }
        }

        throw new DirectoryNotFoundException("The tests must run from inside a checkout.");
    }
}
