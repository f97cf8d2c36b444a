using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;

namespace ER.Cli.Review.Web;

/// <summary>Serves one page to whoever has its address, on this computer only, and one request at a time as a database session needs.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private const int LargestRequest = 1 << 20;

    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'";

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(10);

    private readonly HttpListener listener = new() { IgnoreWriteExceptions = true };
    private readonly string host;

    // The token is in the path and not in a cookie, which a browser would also send to this computer's other ports.
    private readonly string token = NewSecret();
    private string? ticket;

    /// <param name="port">Null for a free one.</param>
    public LoopbackServer(int? port)
    {
        int chosen = port ?? FreePort();
        host = new UriBuilder("http", IPAddress.Loopback.ToString(), chosen).Uri.Authority;
        try
        {
            listener.Prefixes.Add($"http://{host}/");
            listener.Start();
        }
        catch (HttpListenerException exception)
        {
            throw new InputException($"Cannot listen on port {chosen}: {exception.Message.TrimEnd('.')}. Choose another with --port.");
        }
    }

    public string Address => $"http://{host}/{token}/";

    /// <summary>An address that leads to the page once. Other users can read a browser's command line, so the token stays out of it.</summary>
    public string OneTimeAddress() => $"http://{host}/{ticket = NewSecret()}/";

    /// <summary>Answers requests until cancelled.</summary>
    /// <param name="get">Takes a file's name.</param>
    /// <param name="post">Takes an action's name and its JSON.</param>
    public void Serve(Func<string, Reply> get, Func<string, byte[], Reply> post, CancellationToken cancellation)
    {
        try
        {
            while (true)
            {
                HttpListenerContext context = listener.GetContextAsync().WaitAsync(cancellation).GetAwaiter().GetResult();
                Send(context.Response, Guarded(() => Answer(context.Request, get, post)));
            }
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            // This is how the review ends.
        }
    }

    public void Dispose() => listener.Close();

    private static string NewSecret() => RandomNumberGenerator.GetHexString(32, lowercase: true);

    private static bool Matches(string given, string? secret) =>
        secret is not null && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(secret));

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    /// <summary>No request may end the review. HttpListener even passes on some that it has refused and closed, which throw when read.</summary>
    private static Reply Guarded(Func<Reply> answer)
    {
        try
        {
            return answer();
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return Reply.Text(HttpStatusCode.InternalServerError, $"Unexpected failure: {exception.Message}");
        }
    }

    /// <summary>Null if the body is too large or does not arrive.</summary>
    private static byte[]? ReadBody(HttpListenerRequest request)
    {
        if (request.ContentLength64 is < 0 or > LargestRequest)
        {
            return null;
        }

        try
        {
            byte[] body = new byte[request.ContentLength64];
            request.InputStream.ReadExactlyAsync(body).AsTask().WaitAsync(LongestWait).GetAwaiter().GetResult();
            return body;
        }
        catch (Exception exception) when (exception is IOException or HttpListenerException or TimeoutException or ObjectDisposedException)
        {
            return null;
        }
    }

    private static void Send(HttpListenerResponse response, Reply reply)
    {
        try
        {
            response.StatusCode = (int)reply.Status;
            response.ContentType = reply.Type;
            response.RedirectLocation = reply.Location;
            response.Headers["Content-Security-Policy"] = Policy;
            response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
            response.Headers["Cross-Origin-Opener-Policy"] = "same-origin";
            response.Headers["Referrer-Policy"] = "same-origin";
            response.Headers["X-Content-Type-Options"] = "nosniff";
            response.Headers["Cache-Control"] = "no-store";

            // Keeping a refused request's connection would mean waiting for the rest of its body.
            response.KeepAlive = reply.Status == HttpStatusCode.OK;
            response.ContentLength64 = reply.Body.Length;
            response.OutputStream.Write(reply.Body);
            response.Close();
        }
        catch (Exception exception) when (exception is IOException or HttpListenerException or InvalidOperationException)
        {
            // The browser has gone.
            response.Abort();
        }
    }

    private Reply Answer(HttpListenerRequest request, Func<string, Reply> get, Func<string, byte[], Reply> post)
    {
        // Another site can reach this port through the steward's browser: under its own name, or from its own pages.
        string? origin = request.Headers["Origin"];
        bool isOwnOrigin = origin is null ? request.HttpMethod == "GET" : origin == $"http://{host}";
        if (!request.IsLocal || request.Headers["Host"] != host || !isOwnOrigin)
        {
            return Reply.Text(HttpStatusCode.Forbidden, "Only the review page itself, on this computer, is answered.");
        }

        string[] path = request.Url!.AbsolutePath.Split('/', 3);
        if (Matches(path[1], ticket) || (Matches(path[1], token) && path.Length == 2))
        {
            ticket = null;
            return Reply.Text(HttpStatusCode.SeeOther, "") with { Location = Address };
        }

        if (!Matches(path[1], token))
        {
            return Reply.Text(HttpStatusCode.Forbidden, "Open the whole address that er review --web printed. It is new each time.");
        }

        return request.HttpMethod switch
        {
            "GET" => get(path[2]),
            "POST" => ReadBody(request) is { } body
                ? post(path[2], body)
                : Reply.Text(HttpStatusCode.BadRequest, "The request was too large, or did not arrive whole."),
            _ => Reply.Text(HttpStatusCode.MethodNotAllowed, "Only GET and POST are answered."),
        };
    }
}
