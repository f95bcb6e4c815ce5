using System.Text;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using static PeatReport.Publishing.Html.HtmlText;

namespace PeatReport.Publishing.Html;

/// <summary>
/// The report as one file, with no script and nothing to fetch. Its main element is also well-formed XML, for
/// <see cref="HtmlReader"/>.
/// </summary>
internal sealed class HtmlWriter(Document document, TextWriter html)
{
    private const int BufferLetters = 1 << 15;

    private readonly HtmlGraphics graphics = new(html);

    public static void Write(Document document, Stream output)
    {
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var html = new StreamWriter(output, encoding, BufferLetters, leaveOpen: true);
        new HtmlWriter(document, html).WritePage();
    }

    private void WritePage()
    {
        html.Write(HtmlHead.Of(document.Title, StyleSheet.For(document)));
        html.Write("<body>\n");
        WriteSidebar();
        if (document.Furniture.Draft is { } draft)
            html.Write($"<p class=\"draft\">{Escape(draft)}</p>\n");
        html.Write("<main>\n");
        WriteSheets();
        html.Write("</main>\n</body>\n</html>\n");
    }

    private void WriteSidebar()
    {
        static ContentsEntry EntryFor(Heading heading) =>
            new(heading.Level, heading.Number, heading.Title.Unlinked(), heading.Anchor);

        var furniture = document.Furniture;
        html.Write($"<nav class=\"sidebar\" aria-label=\"{Escape(furniture.Contents)}\">\n");
        html.Write($"<p><strong>{Escape(furniture.HeaderLeft)}</strong><br>{Escape(furniture.FooterLeft)}</p>\n");
        WriteEntries(document.Outline.Select(EntryFor));
        html.Write("</nav>\n");
    }

    /// <summary>
    /// Writes the blocks as sheets: those between two page breaks, which start a new page when printed.
    /// </summary>
    private void WriteSheets()
    {
        var sheetClass = "sheet";
        var isOpen = false;
        foreach (var block in document.Blocks)
        {
            if (block is PageBreak pageBreak)
            {
                if (isOpen)
                    html.Write("</div>\n");
                isOpen = false;
                sheetClass = pageBreak.Landscape ? "sheet landscape" : "sheet";
                continue;
            }

            if (!isOpen)
                html.Write($"<div class=\"{sheetClass}\">\n");
            isOpen = true;
            Write(block);
        }

        if (isOpen)
            html.Write("</div>\n");
    }

    private void Write(Block block)
    {
        switch (block)
        {
            case Cover cover:
                WriteCover(cover);
                break;
            case Heading heading:
                WriteHeading(heading);
                break;
            case Paragraph paragraph:
                WriteParagraph(paragraph);
                break;
            case BoundDocument bound:
                WriteParagraph(bound.AsLink());
                break;
            case ItemList list:
                WriteList(list);
                break;
            case Table table:
                HtmlTable.Write(html, table);
                break;
            case Figure figure:
                WriteFigure(figure);
                break;
            case Equation equation:
                WriteEquation(equation);
                break;
            case Callout callout:
                WriteCallout(callout);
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
        html.Write("<header class=\"cover\">\n");
        if (document.Theme.Firm is not null || document.Logo is not null)
        {
            var firm = document.Theme.Firm ?? "";
            html.Write($"<p class=\"firm\"><span>{Escape(firm)}</span>");
            if (document.Logo is { } logo)
                graphics.Write(logo, firm, anchor: "");
            html.Write("</p>\n");
        }

        html.Write($"<div class=\"band\" style=\"color:{StandardColours.On(document.Theme.Accent)}\">");
        html.Write($"<h1>{Of(cover.Title)}</h1><p>{Of(cover.Subtitle)}</p></div>\n");
        foreach (var block in cover.Blocks)
            Write(block);
        html.Write("</header>\n");
    }

    /// <summary>Writes a heading. The cover's title is the only h1, so a chapter is an h2.</summary>
    private void WriteHeading(Heading heading)
    {
        var tag = $"h{Math.Min(6, heading.Level + 1)}";
        html.Write($"<{tag} id=\"{heading.Anchor}\">{Numbered(heading.Number)}{Of(heading.Title)}</{tag}>\n");
    }

    private void WriteParagraph(Paragraph paragraph)
    {
        var kind = paragraph.Kind == ParagraphKind.Body ? null : paragraph.Kind.ToString().ToLowerInvariant();
        html.Write($"<p{Attribute("class", kind)}{Attribute("id", paragraph.Anchor)}>{Of(paragraph.Runs)}</p>\n");
    }

    private void WriteList(ItemList list)
    {
        html.Write(list.FirstNumber is { } first ? $"<ol start=\"{first}\">\n" : "<ul>\n");
        foreach (var item in list.Items)
            Wrap("<li>", item, "</li>");
        html.Write(list.FirstNumber is null ? "</ul>\n" : "</ol>\n");
    }

    private void WriteFigure(Figure figure)
    {
        var caption = figure.Caption;
        var kind = figure.Graphic is Drawing { Sheet: not null } ? "plan" : null;
        html.Write($"<figure id=\"{caption.Anchor}\"{Attribute("class", kind)}><div class=\"scroll\" tabindex=\"0\">");
        graphics.Write(figure.Graphic, caption.Runs.PlainText(), caption.Anchor);
        html.Write($"</div>\n<figcaption>{Of(caption)}</figcaption></figure>\n");
    }

    private void WriteEquation(Equation equation)
    {
        var inWords = Escape(equation.Formula.ToRuns().PlainText());
        html.Write($"<div class=\"equation\" id=\"{equation.Anchor}\">");
        html.Write($"<math display=\"block\" alttext=\"{inWords}\">{Of(equation.Formula)}</math>");
        html.Write($"<span>{equation.Number}</span></div>\n");
    }

    private void WriteCallout(Callout callout)
    {
        var colours = $"border-color:{callout.Shade};background:{callout.Shade.Tint(0.72)}";
        Wrap($"<div class=\"box\" style=\"{colours}\">", callout.Blocks, "</div>");
    }

    private void WriteEntries(IEnumerable<ContentsEntry> entries)
    {
        html.Write("<ul class=\"contents\">\n");
        foreach (var (level, number, title, anchor) in entries)
            html.Write($"<li class=\"level{level}\"><a href=\"#{anchor}\">{Numbered(number)}{Of(title)}</a></li>\n");
        html.Write("</ul>\n");
    }

    private void Wrap(string open, IReadOnlyList<Block> blocks, string close)
    {
        html.Write(open);
        foreach (var block in blocks)
            Write(block);
        html.Write(close);
        html.Write('\n');
    }

    private static string Numbered(string? number) =>
        number is null ? "" : $"<span class=\"number\">{Escape(number)}</span> ";
}
