using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;

namespace ER.Tests.Cli;

/// <summary>Whom er review --web answers, and what it does with requests that its page would not make.</summary>
[Collection(nameof(ResolvedSample))]
public sealed class ReviewServerTests : IDisposable
{
    private readonly Workspace workspace = new();
    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false, AllowAutoRedirect = false });

    public ReviewServerTests(ResolvedSample sample) => File.Copy(sample.Database, Database);

    private string Database => workspace.PathOf("er.db");

    public void Dispose()
    {
        client.Dispose();
        workspace.Dispose();
    }

    [Fact]
    public async Task Only_its_own_page_is_answered_and_a_refused_request_stores_nothing()
    {
        await using ServedReview review = await ServedReview.Start("--db", Database);
        Uri page = review.Address, answer = new(page, "answer");
        string origin = page.GetLeftPart(UriPartial.Authority);
        JsonElement pair = (await Json(await Post(new Uri(page, "state"), origin, null))).GetProperty("question").GetProperty("pair");
        object yes = new { pair, isSame = true };
        var other = new { left = new { source = "customers", id = "C0001" }, right = new { source = "customers", id = "C0002" } };

        Assert.Equal(
            [IPAddress.Loopback],
            IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(end => end.Port == page.Port).Select(end => end.Address));
        Assert.Equal(HttpStatusCode.Forbidden, (await Get(new Uri(origin))).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await Post(new Uri($"{origin}/{new string('0', 32)}/answer"), origin, yes)).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await Post(answer, null, yes)).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await Post(answer, "http://example.test", yes)).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await Post(answer, "null", yes)).StatusCode);
        Assert.False((await Post(answer, origin, yes, host: $"example.test:{page.Port}")).IsSuccessStatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await Get(answer)).StatusCode);
        Assert.Equal(HttpStatusCode.BadRequest, (await Post(answer, origin, new { isSame = true })).StatusCode);
        Assert.Equal(HttpStatusCode.BadRequest, (await Post(new Uri(page, "merge"), origin, new object?[] { null })).StatusCode);
        Assert.Equal(HttpStatusCode.Conflict, (await Post(new Uri(page, "split"), origin, new[] { new { source = "customers", id = "nobody" } })).StatusCode);
        Assert.Contains("no longer the question", (await Json(await Post(answer, origin, new { pair = other, isSame = true }))).GetRawText());
        Assert.StartsWith("default-src 'none';", (await Get(page)).Headers.GetValues("Content-Security-Policy").Single());

        await review.Stop();
        Assert.Equal("n\n0\n", workspace.Succeed("sql", "SELECT COUNT(*) AS n FROM er.Decisions;", "--csv", "--db", Database).Out.ReplaceLineEndings("\n"));
    }

    [Fact]
    public async Task Each_run_has_its_own_token_and_a_port_in_use_is_refused()
    {
        File.Copy(Database, workspace.PathOf("other.db"));
        await using ServedReview first = await ServedReview.Start("--db", Database);

        Assert.Contains("Cannot listen", workspace.Refuse("review", "--web", "--port", $"{first.Address.Port}", "--db", workspace.PathOf("other.db")));

        await using ServedReview second = await ServedReview.Start("--db", workspace.PathOf("other.db"));
        Assert.Equal(HttpStatusCode.OK, (await Get(second.Address)).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await Get(new Uri(second.Address, first.Address.AbsolutePath))).StatusCode);
    }

    [Theory]
    [InlineData("")]
    [InlineData("Content-Length: 40\r\n")]
    public async Task A_request_without_a_length_or_cut_short_does_not_end_the_review(string length)
    {
        await using ServedReview review = await ServedReview.Start("--db", Database);
        Uri page = review.Address;
        string head = $"POST {page.AbsolutePath}state HTTP/1.1\r\nHost: {page.Authority}\r\nOrigin: http://{page.Authority}\r\n{length}\r\n";

        using var connection = new TcpClient(page.Host, page.Port);
        using var reply = new StreamReader(connection.GetStream());
        connection.Client.Send(Encoding.ASCII.GetBytes(head));
        connection.Client.Shutdown(SocketShutdown.Send);

        Assert.StartsWith("HTTP/1.1 4", await reply.ReadLineAsync(TestContext.Current.CancellationToken));
        Assert.Equal(HttpStatusCode.OK, (await Get(page)).StatusCode);
    }

    [Fact]
    public async Task The_address_given_to_a_browser_leads_to_the_page_only_once()
    {
        using var interrupt = new CancellationTokenSource();
        using var server = new ER.Cli.Review.Web.LoopbackServer(null);
        var once = new Uri(server.OneTimeAddress());
        Task serving = Task.Run(() => server.Serve(_ => null!, (_, _) => null!, interrupt.Token), CancellationToken.None);

        Assert.Equal(new Uri(server.Address), (await Get(once)).Headers.Location);
        Assert.Equal(HttpStatusCode.Forbidden, (await Get(once)).StatusCode);

        await interrupt.CancelAsync();
        await serving;
    }

    private static Task<JsonElement> Json(HttpResponseMessage response) =>
        response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonElement>(TestContext.Current.CancellationToken);

    private Task<HttpResponseMessage> Get(Uri address) => client.GetAsync(address, TestContext.Current.CancellationToken);

    private async Task<HttpResponseMessage> Post(Uri address, string? origin, object? body, string? host = null)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, address) { Content = new StringContent(JsonSerializer.Serialize(body)) };
        request.Headers.Host = host;
        request.Headers.ConnectionClose = true;
        if (origin is not null)
        {
            request.Headers.Add("Origin", origin);
        }

        return await client.SendAsync(request, TestContext.Current.CancellationToken);
    }
}
