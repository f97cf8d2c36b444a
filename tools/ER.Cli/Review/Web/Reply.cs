using System.Net;
using System.Text;
using System.Text.Json;

namespace ER.Cli.Review.Web;

internal sealed record Reply(HttpStatusCode Status, string Type, byte[] Body, string? Location = null)
{
    public static Reply Text(HttpStatusCode status, string text) => new(status, "text/plain; charset=utf-8", Encoding.UTF8.GetBytes(text));

    public static Reply Json(object value) =>
        new(HttpStatusCode.OK, "application/json", JsonSerializer.SerializeToUtf8Bytes(value, JsonSerializerOptions.Web));
}
