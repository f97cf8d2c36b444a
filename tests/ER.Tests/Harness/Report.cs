namespace ER.Tests;

public static class Report
{
    /// <summary>Fails with every problem in full, where Assert.Empty would show the start of the first few.</summary>
    public static void AssertNone(IEnumerable<string> problems)
    {
        if (problems.ToList() is [_, ..] found)
        {
            Assert.Fail(string.Join('\n', found));
        }
    }
}
