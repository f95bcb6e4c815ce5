using System.Text;

namespace PeatReport.Publishing.Html;

/// <summary>A report with a script, live.js, that keeps it up to date.</summary>
internal static class LivePage
{
    private const string WaitingBody = "<body><p>The report will appear here once it builds.</p></body></html>";

    private static readonly string Script = EmbeddedText.Read("live.js");

    /// <param name="report">The report's HTML, or null until the site first builds.</param>
    /// <param name="nonce">Lets this script run, and no other.</param>
    public static byte[] Of(byte[]? report, string build, string nonce)
    {
        var page = (report ?? Encoding.UTF8.GetBytes(HtmlHead.Of("PeatReport", css: "") + WaitingBody)).AsSpan();
        var titleAt = page.IndexOf("<title>"u8);
        var head = Encoding
            .UTF8.GetString(page[..titleAt])
            .Replace("<html lang=\"en-GB\">", $"<html lang=\"en-GB\" data-build=\"{build}\">")
            .Replace("default-src 'none';", $"default-src 'none'; script-src 'nonce-{nonce}'; connect-src 'self';");
        var script = $"<script type=\"module\" nonce=\"{nonce}\">\n{Script}</script>\n";
        return [.. Encoding.UTF8.GetBytes(head + script), .. page[titleAt..]];
    }
}
