namespace PeatReport.Rendering.Html;

/// <summary>A report with a script that keeps it up to date. The script asks for /status: the current build's name, then any errors.</summary>
internal static class LivePage
{
    private const string Waiting = """
        <!DOCTYPE html>
        <html lang="en-GB"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:">
        <title>PeatReport</title><link rel="icon" href="data:,"><style></style></head><body><p>The report will appear here once it builds.</p></body></html>
        """;

    private const string Script = """
        const notice = document.createElement('pre');
        notice.id = 'peatreport-errors';
        notice.setAttribute('role', 'alert');
        notice.style.cssText = 'position:fixed;inset:auto 0 0;z-index:9;max-height:45vh;margin:0;padding:1rem;overflow:auto;white-space:pre-wrap;background:#8c1d17;color:#fff;font:14px/1.4 monospace';
        notice.hidden = true;
        document.documentElement.append(notice);
        let shown = document.documentElement.dataset.build;

        async function replace() {
          const page = new DOMParser().parseFromString(await (await fetch('/')).text(), 'text/html');
          const [style, fresh] = [document.querySelector('style'), page.querySelector('style').textContent];
          const [top, side] = [scrollY, document.querySelector('.sidebar')?.scrollTop];
          if (style.textContent !== fresh) style.textContent = fresh;
          document.title = page.title;
          document.body.replaceWith(page.body);
          document.querySelector('.sidebar')?.scrollTo(0, side);
          scrollTo(0, top);
          shown = page.documentElement.dataset.build;
        }

        (async function look() {
          let message = 'The watch has stopped, so this report may be out of date.';
          try {
            const [build, ...errors] = (await (await fetch('/status')).text()).split('\n');
            if (build !== shown) await replace();
            message = errors.join('\n') && 'The site does not build. Any report shown is the last that did.\n\n' + errors.join('\n');
          } catch {}
          if (notice.textContent !== message) notice.textContent = message;
          notice.hidden = !message;
          setTimeout(look, 200);
        })();
        """;

    /// <summary>Users' text is escaped in a report, so these replacements can match only our own markup.</summary>
    /// <param name="nonce">Lets this script run, and no other.</param>
    public static string Of(string? report, string build, string nonce) => (report ?? Waiting)
        .Replace("<html lang=\"en-GB\">", $"<html lang=\"en-GB\" data-build=\"{build}\">")
        .Replace("content=\"default-src 'none';", $"content=\"default-src 'none'; script-src 'nonce-{nonce}'; connect-src 'self';")
        .Replace("</head>", $"<script type=\"module\" nonce=\"{nonce}\">\n{Script}\n</script>\n</head>");
}
