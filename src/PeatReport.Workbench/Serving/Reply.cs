using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using PeatReport.Core.Sources;

namespace PeatReport.Workbench.Serving;

/// <summary>An HTTP response, with its security headers.</summary>
internal sealed record Reply(int Status, string MediaType, byte[] Body)
{
    private const string Framing = "base-uri 'none'; form-action 'none'; frame-ancestors 'self'";

    /// <summary>
    /// The page's Content Security Policy: only the program's own files may run or be fetched, and no text may be
    /// assigned as markup.
    /// </summary>
    private const string PagePolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; "
        + "connect-src 'self'; frame-src 'self'; require-trusted-types-for 'script'";

    /// <summary>
    /// A report's Content Security Policy. It is one file, with its styles, fonts and pictures inside it.
    /// </summary>
    private const string ReportPolicy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

    /// <summary>
    /// The JSON options. A request that lacks a value is refused, so that no handler meets a null that it does not
    /// expect.
    /// </summary>
    public static JsonSerializerOptions JsonOptions { get; } =
        new(JsonSerializerDefaults.Web)
        {
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
            NumberHandling = JsonNumberHandling.Strict,
        };

    public static Reply Done => Json(true);

    public static Reply NotFound => Text(404, "There is nothing at this address.");

    private string Policy { get; init; } = PagePolicy;

    /// <summary>The name under which a download is saved. Null for a reply that is shown.</summary>
    private string? SavedAs { get; init; }

    public static Reply After(Action action)
    {
        action();
        return Done;
    }

    public static Reply Text(int status, string text) =>
        new(status, "text/plain; charset=utf-8", Encoding.UTF8.GetBytes(text));

    public static Reply Json<T>(T value) =>
        new(200, "application/json", JsonSerializer.SerializeToUtf8Bytes(value, JsonOptions));

    /// <param name="nonce">The nonce of the one script that may run in the report, if any may.</param>
    public static Reply Report(byte[] html, string? nonce = null) =>
        new(200, "text/html; charset=utf-8", html)
        {
            Policy = nonce is null ? ReportPolicy : $"{ReportPolicy}; script-src 'nonce-{nonce}'; connect-src 'self'",
        };

    public static Reply Download(string name, byte[] bytes) =>
        new(200, "application/octet-stream", bytes) { SavedAs = name };

    /// <summary>One file as it is, or several in a zip.</summary>
    public static Reply Download(IReadOnlyList<OutputFile> files, string zipName)
    {
        if (files is [var only])
            return Download(Path.GetFileName(only.Path), only.ToBytes());

        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var file in files)
            {
                using var entry = zip.CreateEntry(file.Path).Open();
                entry.Write(file.ToBytes());
            }
        }

        return Download(zipName, bytes.ToArray());
    }

    public async Task SendAsync(HttpResponse response)
    {
        response.StatusCode = Status;
        response.ContentType = MediaType;
        response.ContentLength = Body.Length;
        response.Headers.CacheControl = "no-store";
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.ContentSecurityPolicy = $"{Policy}; {Framing}";
        response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";

        // A link in a report must not carry the key to another site.
        response.Headers["Referrer-Policy"] = "same-origin";
        if (SavedAs is not null)
        {
            var disposition = new ContentDispositionHeaderValue("attachment");
            disposition.SetHttpFileName(SavedAs);
            response.Headers.ContentDisposition = disposition.ToString();
        }

        await response.Body.WriteAsync(Body);
    }
}
