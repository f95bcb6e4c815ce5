using System.Runtime.CompilerServices;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Html;

/// <summary>
/// Reads back what <see cref="HtmlWriter"/> wrote, so that a report can be compared just as it was issued, by any later
/// version and without its inputs. It keeps enough of the layout to set the report again in Word.
/// </summary>
internal sealed class HtmlReader
{
    private readonly SvgReader drawings = new();
    private readonly List<ArraySegment<byte>> svgs = [];

    /// <exception cref="XmlException">If it is not a report of ours.</exception>
    public static IReadOnlyList<Block> Read(byte[] html)
    {
        var start = html.AsSpan().IndexOf("<main>"u8);
        var end = html.AsSpan().LastIndexOf("</main>"u8);
        if (start < 0 || end < start)
            throw new XmlException("it has no main element");

        try
        {
            var reader = new HtmlReader();
            return reader.BlocksIn(
                SvgReader.Parse(reader.WithoutDrawings(new(html, start, end - start + "</main>".Length)))
            );
        }
        catch (Exception error) when (IsFromDamage(error))
        {
            throw new XmlException("a table or a figure in it is damaged", error);
        }
    }

    private static bool IsFromDamage(Exception error) =>
        error
            is FormatException
                or OverflowException
                or KeyNotFoundException
                or ArgumentException
                or InvalidOperationException
                or InsufficientExecutionStackException;

    /// <summary>Sets the drawings aside, to be parsed one at a time. As one tree they would take twenty times their size.</summary>
    private byte[] WithoutDrawings(ArraySegment<byte> rest)
    {
        using var text = new MemoryStream();
        while (rest.AsSpan().IndexOf("<svg "u8) is var start and >= 0)
        {
            var figure = rest.AsSpan(start, rest.AsSpan(start).IndexOf("</figure>"u8));
            var length = figure.LastIndexOf("</svg>"u8) + "</svg>".Length;
            text.Write(rest[..start]);
            text.Write(Encoding.ASCII.GetBytes($"<svg index=\"{svgs.Count}\"/>"));
            svgs.Add(rest.Slice(start, length));
            rest = rest[(start + length)..];
        }

        text.Write(rest);
        return text.ToArray();
    }

    private List<Block> BlocksIn(XElement parent)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return [.. parent.Elements().SelectMany(BlocksOf)];
    }

    private IEnumerable<Block> BlocksOf(XElement element) =>
        (element.Name.LocalName, element.Text("class")) switch
        {
            ("h2" or "h3" or "h4" or "h5" or "h6", _) => [HeadingOf(element)],
            ("header", _) => [CoverOf(element)],
            ("p", not ("draft" or "firm")) => [ParagraphOf(element)],
            ("ul", "contents") => [ContentsOf(element)],
            ("ul" or "ol", _) =>
            [
                new ItemList((int?)element.Attribute("start"), [.. element.Elements().Select(BlocksIn)]),
            ],
            ("table", _) => [HtmlTableReader.Read(element)],
            ("figure", _) => FigureOf(element) is { } figure ? [figure] : [],
            ("div", "equation") => [MathReader.EquationOf(element)],
            ("div", "box") => [new Callout(element.StyledColour("border-color") ?? default, BlocksIn(element))],
            ("div", "small") => [new SmallPrint(BlocksIn(element))],
            ("div", "sheet" or "sheet landscape") =>
            [
                new PageBreak(element.Text("class") != "sheet"),
                .. BlocksIn(element),
            ],
            ("div", not "band") => BlocksIn(element),
            _ => [],
        };

    private Cover CoverOf(XElement header)
    {
        var band = header.Elements("div").Where(part => part.Text("class") == "band");
        List<Run> RunsOf(string tag) => [.. band.Elements(tag).SelectMany(line => HtmlTextReader.RunsIn(line))];
        return new Cover(RunsOf("h1"), RunsOf("p"), BlocksIn(header));
    }

    private static Paragraph ParagraphOf(XElement paragraph)
    {
        var kind = paragraph.Text("class") switch
        {
            "note" => ParagraphKind.Note,
            "reference" => ParagraphKind.Reference,
            _ => ParagraphKind.Body,
        };
        return new Paragraph(HtmlTextReader.RunsIn(paragraph), kind, paragraph.Text("id"));
    }

    /// <summary>Reads a list of contents, whose kind is that of what it points at.</summary>
    private static ContentsList ContentsOf(XElement list)
    {
        static ContentsEntry EntryOf(XElement link) =>
            new(
                Level: link.Parent?.Text("class") == "level1" ? 1 : 2,
                link.Element("span")?.Value,
                HtmlTextReader.RunsIn(link, skip: "span"),
                link.Text("href")?.TrimStart('#') ?? ""
            );

        List<ContentsEntry> entries = [.. list.Elements().Elements("a").Select(EntryOf)];
        var targets = entries is [var first, ..]
            ? list.Ancestors().Last().Descendants().Where(element => element.Text("id") == first.Anchor)
            : [];
        var kind = targets.FirstOrDefault()?.Name.LocalName switch
        {
            "table" => ContentsKind.Tables,
            "figure" => ContentsKind.Figures,
            _ => ContentsKind.Contents,
        };
        return new ContentsList(kind, entries);
    }

    private static Heading HeadingOf(XElement heading)
    {
        // A chapter, of level 1, is an h2.
        var level = heading.Name.LocalName[1] - '1';
        var title = HtmlTextReader.RunsIn(heading, skip: "span");
        return new Heading(level, heading.Element("span")?.Value, title, heading.Text("id") ?? "");
    }

    private Figure? FigureOf(XElement figure)
    {
        var art = figure.Descendants().FirstOrDefault(element => element.Name.LocalName is "svg" or "img");
        if (art is null || HtmlTextReader.CaptionOf(figure, "figcaption") is not { } caption)
            return null;
        Graphic graphic =
            art.Name.LocalName == "img"
                ? SvgReader.PictureOf(art)
                : drawings.DrawingOf(svgs[(int)art.Number("index")], isPlan: figure.Text("class") == "plan");
        return new Figure(graphic, caption);
    }
}
