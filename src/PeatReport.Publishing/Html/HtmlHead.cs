namespace PeatReport.Publishing.Html;

/// <summary>The start of a page, up to its body.</summary>
internal static class HtmlHead
{
    /// <summary>The Content Security Policy: run nothing and fetch nothing, whatever a site's text holds.</summary>
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

    /// <summary>The head of a page. Its empty icon stops the browser asking for one.</summary>
    public static string Of(string title, string css) =>
        $"""
            <!DOCTYPE html>
            <html lang="en-GB">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <title>{HtmlText.Escape(title)}</title>
            <link rel="icon" href="data:,">
            <style>
            {css}</style>
            </head>

            """;
}
