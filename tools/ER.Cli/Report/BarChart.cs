namespace ER.Cli.Report;

/// <param name="Label">Says what the bar counts, in its tooltip.</param>
internal readonly record struct Bar(string Label, long Count, bool IsMuted);

/// <summary>A bar chart as inline SVG. Heights are logarithmic, because one bar is often a thousand times the next.</summary>
internal static class BarChart
{
    private const double Width = 540;
    private const double Margin = 14;
    private const double Top = 34;
    private const double Baseline = 170;

    /// <param name="ticks">Labels for the axis, each at a position from 0 to 1.</param>
    /// <param name="threshold">A position from 0 to 1 to mark.</param>
    public static Html Draw(string description, IReadOnlyList<Bar> bars, IEnumerable<(double At, string Label)> ticks, double? threshold = null)
    {
        double tallest = Math.Log(1 + Math.Max(1, bars.Max(bar => bar.Count)));
        double step = (Width - (2 * Margin)) / bars.Count;
        return Html.Of($"""
            <svg viewBox="0 0 {Width} {Baseline + 20}" role="img" aria-label="{description}">
            {Html.Each(bars.Index().Where(bar => bar.Item.Count > 0), bar => DrawBar(bar.Item, Margin + (bar.Index * step)))}
            <line x1="{Margin}" x2="{Width - Margin}" y1="{Baseline}" y2="{Baseline}"/>
            {Html.Each(ticks, tick => $"""<text x="{X(tick.At):F1}" y="{Baseline + 16}">{tick.Label}</text>""")}
            {(threshold is { } at ? DrawThreshold(at) : Html.Empty)}
            </svg>
            """);

        Html DrawBar(Bar bar, double left)
        {
            double height = Math.Log(1 + bar.Count) / tallest * (Baseline - Top);
            return Html.Of($"""
                <rect class="{(bar.IsMuted ? "muted" : "")}" x="{left + 1.5:F1}" y="{Baseline - height:F1}" width="{step - 3:F1}"
                 height="{height:F1}"><title>{bar.Label}: {bar.Count:N0}</title></rect>
                <text x="{left + (step / 2):F1}" y="{Baseline - height - 4:F1}">{Short(bar.Count)}</text>
                """);
        }
    }

    private static double X(double position) => Margin + (position * (Width - (2 * Margin)));

    private static Html DrawThreshold(double at) => Html.Of($"""
        <g class="threshold"><line x1="{X(at):F1}" x2="{X(at):F1}" y1="16" y2="{Baseline}"/>
        <text x="{X(Math.Clamp(at, 0.08, 0.92)):F1}" y="11">threshold {at:0.####}</text></g>
        """);

    private static string Short(long count) => count switch
    {
        < 1_000 => $"{count}",
        < 9_950 => $"{count / 1e3:0.#}k",
        < 999_500 => $"{count / 1e3:0}k",
        _ => $"{count / 1e6:0.#}M",
    };
}
