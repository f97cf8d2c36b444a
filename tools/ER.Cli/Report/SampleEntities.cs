using ER.Cli.Jobs;
using ER.Data;
using static ER.Cli.Report.Cells;

namespace ER.Cli.Report;

/// <summary>A few entities with their records side by side: the largest, where errors gather, and then ordinary ones.</summary>
internal static class SampleEntities
{
    private const int Largest = 3;
    private const int Ordinary = 9;
    private const int MostRecords = 8;
    private const int MostAttributes = 12;
    private const int MostValues = 3;

    public static Html Render(Job job)
    {
        List<Member> members = ReadMembers(job);
        if (members.Count == 0)
        {
            return Section("entities", "Sample entities", "No entity has more than one record.", Html.Empty);
        }

        List<Fact> values = ReadValues(job, members);
        List<string> attributes = ChooseAttributes(values);
        ILookup<(int, string), string> texts = values.ToLookup(value => (value.Member, value.Attribute), value => value.Text);
        bool showSource = members.DistinctBy(member => member.Source).Count() > 1;
        Html bodies = Html.Each(members.GroupBy(member => member.Entity), entity => Entity([.. entity], attributes, texts, showSource));
        return Section(
            "entities",
            "Sample entities",
            "The largest, then some ordinary ones. A value is marked where it differs from the entity's commonest in more than case.",
            Html.Of($"""
                <div class="scroll"><table><thead><tr><th>Record</th>{Html.Each(attributes, name => $"<th>{Brief(name, 40)}</th>")}</tr></thead>
                {bodies}</table></div>
                """));
    }

    private static Html Entity(List<Member> members, List<string> attributes, ILookup<(int, string), string> texts, bool showSource)
    {
        string Text(Member member, string attribute) =>
            string.Join(" · ", texts[(member.Number, attribute)].Order(StringComparer.Ordinal).Take(MostValues));

        Html Cell(Member member, string attribute)
        {
            string text = Text(member, attribute);
            string? commonest = members.Select(other => Text(other, attribute)).Where(other => other.Length > 0)
                .GroupBy(other => other, StringComparer.OrdinalIgnoreCase).MaxBy(group => group.Count())?.Key;
            return Value(text, isMarked: text.Length > 0 && !text.Equals(commonest, StringComparison.OrdinalIgnoreCase));
        }

        Html Record(Member member) => Html.Of($"""
            <tr><td class="soft">{(showSource ? Brief(member.Source) + " " : "")}{Brief(member.Id)}</td>
            {Html.Each(attributes, attribute => Cell(member, attribute))}</tr>
            """);

        string size = Words.Count(members[0].Size, "record") + (members[0].Size > members.Count ? $", {members.Count} shown" : "");
        return Html.Of($"""
            <tbody><tr><th colspan="{attributes.Count + 1}">Entity {members[0].Entity} <span class="soft">· {size}</span></th></tr>
            {Html.Each(members, Record)}</tbody>
            """);
    }

    /// <summary>The attributes that most of the sample has, in the order of the input's columns.</summary>
    private static List<string> ChooseAttributes(List<Fact> values) =>
    [
        .. values.GroupBy(value => value.Attribute)
            .OrderByDescending(group => group.DistinctBy(value => value.Member).Count())
            .ThenBy(group => group.Min(value => value.Position))
            .ThenBy(group => group.Key, StringComparer.Ordinal)
            .Take(MostAttributes)
            .OrderBy(group => group.Min(value => value.Position))
            .Select(group => group.Key),
    ];

    private static List<Member> ReadMembers(Job job)
    {
        const string Query = """
            WITH sized AS
            (
                SELECT EntityId, COUNT_BIG(*) AS Size FROM er.Entities WHERE Job = @Job GROUP BY EntityId HAVING COUNT_BIG(*) > 1
            ),
            chosen AS
            (
                SELECT EntityId, Size FROM (SELECT TOP (@Largest) EntityId, Size FROM sized ORDER BY Size DESC, EntityId) AS largest
                UNION
                SELECT EntityId, Size FROM (SELECT TOP (@Ordinary) EntityId, Size FROM sized ORDER BY EntityId DESC) AS ordinary
            ),
            numbered AS
            (
                SELECT c.EntityId, c.Size, e.Source, e.RecordId,
                    ROW_NUMBER() OVER (PARTITION BY c.EntityId ORDER BY e.Source, e.RecordId) AS Place
                FROM chosen AS c
                JOIN er.Entities AS e ON e.Job = @Job AND e.EntityId = c.EntityId
            )
            SELECT EntityId, Size, Source, RecordId FROM numbered WHERE Place <= @Records ORDER BY Size DESC, EntityId, Place;
            """;
        ResultSet result = job.Query(Query, ("@Largest", Largest), ("@Ordinary", Ordinary), ("@Records", MostRecords));
        return [.. result.Rows.Select((row, number) => new Member(number, Whole(row[0]), Whole(row[1]), (string)row[2]!, (string)row[3]!))];
    }

    private static List<Fact> ReadValues(Job job, List<Member> members)
    {
        string query = $"""
            SELECT m.Number, COALESCE(p.Attribute, p.Property) AS Attribute, p.Position, LEFT(t.Object, 1000) AS Text
            FROM (VALUES {string.Join(", ", members.Select(m => $"({m.Number}, @Source{m.Number}, @Id{m.Number})"))}) AS m (Number, Source, Id)
            JOIN er.Triples AS t ON t.Source = m.Source AND t.Subject = m.Id
            JOIN er.Properties AS p ON p.Job = @Job AND p.Source = t.Source AND p.Property = t.Predicate
            WHERE t.Subject IN ({string.Join(", ", members.Select(m => $"@Id{m.Number}"))});
            """;
        Parameter[] parameters = [.. members.SelectMany(m => new Parameter[] { ($"@Source{m.Number}", m.Source), ($"@Id{m.Number}", m.Id) })];
        return [.. job.Query(query, parameters).Rows.Select(row => new Fact((int)Whole(row[0]), (string)row[1]!, Whole(row[2]), (string)row[3]!))];
    }

    private sealed record Member(int Number, long Entity, long Size, string Source, string Id);

    private sealed record Fact(int Member, string Attribute, long Position, string Text);
}
