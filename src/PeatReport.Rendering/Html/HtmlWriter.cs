using System.Text;
using PeatReport.Documents.Structure;
using PeatReport.Documents.Typography;
using static PeatReport.Rendering.Html.HtmlText;

namespace PeatReport.Rendering.Html;

/// <summary>The report as one file, with no script and nothing to fetch. Its main element is also well-formed XML, for <see cref="HtmlReader"/>.</summary>
internal sealed class HtmlWriter
{
    private readonly StringBuilder html = new();
    private readonly HtmlGraphics graphics = new();
    private readonly Document document;

    private HtmlWriter(Document document) => this.document = document;

    public static byte[] Write(Document document) => Encoding.UTF8.GetBytes(new HtmlWriter(document).Page());

    public static string CaptionText(Caption caption) => $"<b>{Escape(caption.Name)}</b> {Of(caption.Runs)}";

    private string Page()
    {
        var furniture = document.Furniture;
        html.Append("<!DOCTYPE html>\n<html lang=\"en-GB\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        html.Append("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:\">\n");
        html.Append($"<title>{Escape(document.Title)}</title>\n<link rel=\"icon\" href=\"data:,\">\n<style>\n{StyleSheet.For(document)}</style>\n</head>\n<body>\n");

        html.Append($"<nav class=\"sidebar\" aria-label=\"{Escape(furniture.Contents)}\">\n<p><strong>{Escape(furniture.HeaderLeft)}</strong><br>{Escape(furniture.FooterLeft)}</p>\n");
        WriteEntries(document.Outline.Select(heading => new ContentsEntry(heading.Level, heading.Number, heading.Title.Unlinked(), heading.Anchor)));
        html.Append("</nav>\n").Append(furniture.Draft is { } draft ? $"<p class=\"draft\">{Escape(draft)}</p>\n" : "").Append("<main>\n<div class=\"sheet\">\n");
        foreach (var block in document.Blocks)
        {
            if (block is PageBreak pageBreak)
                html.Append($"</div>\n<div class=\"sheet{(pageBreak.Landscape ? " landscape" : "")}\">\n");
            else
                Write(block);
        }

        return html.Append("</div>\n</main>\n</body>\n</html>\n").ToString().Replace("<div class=\"sheet\">\n</div>\n", "");
    }

    private void Write(Block block)
    {
        switch (block)
        {
            case Cover cover:
                WriteCover(cover);
                break;
            case Heading heading:
                var tag = $"h{Math.Min(6, heading.Level + 1)}";
                html.Append($"<{tag} id=\"{heading.Anchor}\">{Numbered(heading.Number)}{Of(heading.Title)}</{tag}>\n");
                break;
            case Paragraph paragraph:
                var kind = paragraph.Kind == ParagraphKind.Body ? "" : $" class=\"{paragraph.Kind.ToString().ToLowerInvariant()}\"";
                html.Append($"<p{kind}{(paragraph.Anchor is null ? "" : $" id=\"{paragraph.Anchor}\"")}>{Of(paragraph.Runs)}</p>\n");
                break;
            case ItemList list:
                html.Append(list.FirstNumber is { } first ? $"<ol start=\"{first}\">\n" : "<ul>\n");
                foreach (var item in list.Items)
                    Wrap("<li>", item, "</li>");
                html.Append(list.FirstNumber is null ? "</ul>\n" : "</ol>\n");
                break;
            case Table table:
                HtmlTable.Write(html, table);
                break;
            case Figure { Caption: var caption } figure:
                html.Append($"<figure id=\"{caption.Anchor}\"{(figure.Graphic is Drawing { Sheet: not null } ? " class=\"plan\"" : "")}><div class=\"scroll\" tabindex=\"0\">");
                html.Append(graphics.Of(figure.Graphic, caption.Runs.PlainText(), caption.Anchor)).Append($"</div>\n<figcaption>{CaptionText(caption)}</figcaption></figure>\n");
                break;
            case Equation equation:
                html.Append($"<div class=\"equation\" id=\"{equation.Anchor}\"><math display=\"block\" alttext=\"{Escape(equation.Formula.ToRuns().PlainText())}\">{Of(equation.Formula)}</math><span>{equation.Number}</span></div>\n");
                break;
            case Callout callout:
                Wrap($"<div class=\"box\" style=\"border-color:{callout.Shade};background:{callout.Shade.Tint(0.72)}\">", callout.Blocks, "</div>");
                break;
            case SmallPrint small:
                Wrap("<div class=\"small\">", small.Blocks, "</div>");
                break;
            case ContentsList contents:
                WriteEntries(contents.Entries);
                break;
        }
    }

    private void WriteCover(Cover cover)
    {
        html.Append("<header class=\"cover\">\n");
        if (document.Theme.Firm is not null || document.Logo is not null)
            html.Append($"<p class=\"firm\"><span>{Escape(document.Theme.Firm ?? "")}</span>{(document.Logo is { } logo ? graphics.Of(logo, document.Theme.Firm ?? "", "") : "")}</p>\n");
        Wrap($"<div class=\"band\" style=\"color:{Ink.On(document.Theme.Accent)}\"><h1>{Of(cover.Title)}</h1><p>{Of(cover.Subtitle)}</p></div>\n", cover.Blocks, "</header>");
    }

    private void WriteEntries(IEnumerable<ContentsEntry> entries)
    {
        html.Append("<ul class=\"contents\">\n");
        foreach (var entry in entries)
            html.Append($"<li class=\"level{entry.Level}\"><a href=\"#{entry.Anchor}\">{Numbered(entry.Number)}{Of(entry.Title)}</a></li>\n");
        html.Append("</ul>\n");
    }

    private void Wrap(string open, IReadOnlyList<Block> blocks, string close)
    {
        html.Append(open);
        foreach (var block in blocks)
            Write(block);
        html.Append(close).Append('\n');
    }

    private static string Numbered(string? number) => number is null ? "" : $"<span class=\"number\">{Escape(number)}</span> ";
}
