using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace PeatReport.Workbench.Serving;

/// <summary>Keeps out other web pages, and other users of this computer.</summary>
/// <param name="Root">The path that every request must start with.</param>
internal sealed record Guard(string Root)
{
    private const int KeyDigits = 32;

    /// <summary>
    /// A guard with no key, for a server that only shows a report, at an address that can be bookmarked.
    /// </summary>
    public static Guard WithoutKey { get; } = new("/");

    public static Guard WithNewKey() => new($"/{RandomNumberGenerator.GetHexString(KeyDigits, lowercase: true)}/");

    /// <summary>Middleware that refuses a request, or else takes the key off its path and passes it on.</summary>
    public Task AdmitAsync(HttpContext context, RequestDelegate next)
    {
        var path = context.Request.Path.Value ?? "";
        if (!IsForThisComputer(context) || !IsFromOwnPage(context.Request) || !HasKey(path))
        {
            return Reply
                .Text(403, "Open the whole address that PeatReport printed when it started.")
                .SendAsync(context.Response);
        }

        context.Request.Path = new PathString(path[(Root.Length - 1)..]);
        return next(context);
    }

    /// <summary>
    /// Whether the Host header names this computer. It stops DNS rebinding, in which a web page points its own name at
    /// 127.0.0.1.
    /// </summary>
    private static bool IsForThisComputer(HttpContext context)
    {
        var host = context.Request.Host;
        var port = context.Connection.LocalPort;
        return host.Host is "127.0.0.1" or "localhost" && (host.Port ?? port) == port;
    }

    /// <summary>
    /// Whether a request comes from the program's own page. A browser names the origin of every request that can change
    /// something.
    /// </summary>
    private static bool IsFromOwnPage(HttpRequest request) =>
        request.Headers.Origin.Count == 0 || request.Headers.Origin == $"http://{request.Host}";

    private bool HasKey(string path) =>
        path.Length >= Root.Length
        && CryptographicOperations.FixedTimeEquals(
            Encoding.UTF8.GetBytes(path[..Root.Length]),
            Encoding.UTF8.GetBytes(Root)
        );
}
