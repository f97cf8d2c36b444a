namespace ER.Embedded.Tests;

/// <summary>A table that never had a row is left out of plans. One that was emptied is not, and so is the oracle.</summary>
public sealed class EmptyTableTests : EngineTest
{
    [Theory]
    [InlineData("SELECT COUNT(*), MAX(id) FROM {0}")]
    [InlineData("SELECT id, COUNT(*) FROM {0} GROUP BY id")]
    [InlineData("SELECT COUNT(*) FROM {0} HAVING COUNT(*) = 0")]
    [InlineData("SELECT f.id, e.id FROM filled AS f LEFT JOIN {0} AS e ON e.id = f.id ORDER BY f.id")]
    [InlineData("SELECT f.id, e.id FROM {0} AS e RIGHT JOIN filled AS f ON e.id = f.id ORDER BY f.id")]
    [InlineData("SELECT f.id, e.id FROM {0} AS e FULL JOIN filled AS f ON e.id = f.id ORDER BY f.id")]
    [InlineData("SELECT f.id, n.n FROM filled AS f CROSS APPLY (SELECT COUNT(*) AS n FROM {0} WHERE id = f.id) AS n ORDER BY f.id")]
    [InlineData("SELECT f.id, e.id FROM filled AS f OUTER APPLY (SELECT id FROM {0} WHERE id = f.id) AS e ORDER BY f.id")]
    [InlineData("SELECT id FROM filled WHERE id NOT IN (SELECT id FROM {0}) ORDER BY id")]
    [InlineData("SELECT id FROM filled AS f WHERE NOT EXISTS (SELECT 1 FROM {0} WHERE id = f.id) ORDER BY id")]
    [InlineData("SELECT id FROM {0} UNION SELECT id FROM filled EXCEPT SELECT id FROM {0} ORDER BY id")]
    public void It_gives_what_an_emptied_table_gives(string query)
    {
        Run("CREATE TABLE filled (id int); CREATE TABLE unused (id int); CREATE TABLE emptied (id int)");
        Run("INSERT filled VALUES (1), (NULL); INSERT emptied VALUES (1); DELETE emptied");

        Assert.Equal(Rows(query.Replace("{0}", "emptied", StringComparison.Ordinal)), Rows(query.Replace("{0}", "unused", StringComparison.Ordinal)));
    }
}
