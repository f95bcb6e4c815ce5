using System.Xml.Linq;
using PeatReport.Publishing.Office;
using PeatReport.Publishing.Structure;
using SkiaSharp;
using static PeatReport.Publishing.Word.WordMarkup;

namespace PeatReport.Publishing.Word;

/// <summary>The blocks of a document, as the body of document.xml.</summary>
internal sealed class WordBody(PartWriter xml, Document document, OfficePackage package, WordNumbering numbering)
{
    private const string SmallStyle = "Note";
    private const int DeepestHeading = 6;

    /// <summary>The most of a page's height that a photograph takes, so that two photographs share one.</summary>
    private const float PhotographShare = 0.46f;

    private static readonly SKSize LogoRoom = new(160, 60);

    private readonly WordText text = new(
        xml,
        new WordBookmarks(document.Blocks),
        package,
        new WordTracking(xml, document.Date)
    )
    {
        Pages = WordPages.Estimate(document),
    };
    private readonly WordPictures pictures = new(package);
    private readonly WordSections sections = new(document.Furniture, package);

    /// <summary>The sheet of the section being filled, or null before anything is in it.</summary>
    private WordSheet? filling;

    /// <summary>Inserted or deleted, if all that is in that section is.</summary>
    private RunStyle fillingChange;

    private WordTracking Tracking => text.Tracking;

    public void Write()
    {
        using var body = xml.Open("body");
        var textSheet = WordSheet.Portrait;
        foreach (var block in document.Blocks)
        {
            var tracked = block as Tracked;
            var sheet = (tracked?.Block ?? block) is Figure { Graphic: Drawing { Sheet: { } paper } }
                ? WordSheet.ForPlan(paper)
                : textSheet;
            if (filling is not null && (block is PageBreak || filling != sheet))
                EndSection(sections.On(filling));

            if (block is PageBreak pageBreak)
            {
                textSheet = pageBreak.Landscape ? WordSheet.Landscape : WordSheet.Portrait;
                continue;
            }

            var change = tracked?.Change ?? RunStyle.Plain;
            fillingChange = filling is null ? change : fillingChange & change;
            filling = sheet;
            Write(block, new WordSetting(sheet));
        }

        xml.Write(sections.On(filling ?? textSheet));
    }

    private void Write(Block block, WordSetting setting)
    {
        switch (block)
        {
            case Tracked tracked:
                Tracking.Within(tracked.Change, () => Write(tracked.Block, setting));
                break;
            case Cover cover:
                text.Bookmarks.PassCover();
                WriteCover(cover, setting);
                break;
            case Heading heading:
                if (heading.Level == 1)
                    text.Chapter = heading.Number?.Split(' ', '\u00A0')[^1];
                using (OpenParagraph($"Heading{Math.Min(DeepestHeading, heading.Level)}", NumberingOf(heading)))
                    text.WriteBookmarked(heading.Anchor, heading.Title);
                break;
            case Paragraph paragraph:
                using (OpenParagraph(StyleOf(paragraph, setting), setting.ParagraphProperties()))
                    text.WriteBookmarked(paragraph.Anchor, paragraph.Runs);
                break;
            case BoundDocument bound:
                Write(bound.AsLink(), setting);
                break;
            case ItemList list:
                WriteList(list, setting);
                break;
            case Table table:
                WriteTable(table, setting.Sheet);
                break;
            case Figure figure:
                WriteFigure(figure, setting.Sheet);
                break;
            case Equation equation:
                WordEquation.Write(xml, text, equation, setting.Sheet.TextTwips);
                break;
            case Callout callout:
                WriteAll(callout.Blocks, setting with { Shade = callout.Shade });
                break;
            case SmallPrint small:
                WriteAll(small.Blocks, setting with { Style = SmallStyle });
                break;
            case ContentsList contents:
                WordContents.Write(xml, text, contents);
                break;
        }
    }

    private void WriteAll(IEnumerable<Block> blocks, WordSetting setting)
    {
        foreach (var block in blocks)
            Write(block, setting);
    }

    private void WriteCover(Cover cover, WordSetting setting)
    {
        var firm = document.Theme.Firm;
        if (firm is not null || document.Logo is not null)
        {
            using var paragraph = xml.Paragraph("Normal");
            if (document.Logo is { } logo)
                xml.Write(pictures.RunOf(logo, firm ?? "", LogoRoom));
            xml.Run($" {firm}");
        }

        using (OpenParagraph("Title"))
            text.Write(cover.Title);
        using (OpenParagraph("Subtitle"))
            text.Write(cover.Subtitle);
        using (xml.Paragraph("Normal"))
            xml.Run(document.Furniture.Draft ?? "", RunLook.Alert);
        WriteAll(cover.Blocks, setting);
        EndSection(WordSections.Bare(setting.Sheet));
    }

    /// <summary>The heading styles number chapters, so only the other headings need say anything.</summary>
    private static XElement[] NumberingOf(Heading heading) =>
        heading.Number switch
        {
            null => [WordNumbering.Unnumbered(), W.Element("ind", ("left", 0), ("firstLine", 0))],
            [>= '0' and <= '9', ..] => [],
            _ => [WordNumbering.Appendix(heading.Level - 1)],
        };

    private static string StyleOf(Paragraph paragraph, WordSetting setting) =>
        paragraph.Kind switch
        {
            ParagraphKind.Reference => "Bibliography",
            ParagraphKind.Note => SmallStyle,
            _ => setting.Style,
        };

    private void WriteList(ItemList list, WordSetting setting)
    {
        var level = Math.Min(WordNumbering.ListLevels - 1, setting.ListDepth);
        WordSetting Within(string style, XElement? marker) =>
            setting with
            {
                ListDepth = level + 1,
                Marker = marker,
                Style = setting.Style == SmallStyle ? SmallStyle : style,
            };

        var opening = list.FirstNumber is { } first
            ? Within("ListNumber", numbering.StartList(level, first))
            : Within("ListBullet", WordNumbering.Bullet(level));
        var continuing = Within("ListContinue", marker: null);
        foreach (var item in list.Items)
        {
            WriteAll(item.Take(1), opening);
            WriteAll(item.Skip(1), continuing);
        }
    }

    private void WriteTable(Table table, WordSheet sheet)
    {
        if (table.Caption is { } caption)
            WriteCaption(caption, KeepWithNext());
        foreach (var part in WideTables.Split(table))
        {
            new WordTable(xml, text, part, document.Theme.Accent).Write(sheet.TextTwips);

            // Word joins two tables that have no paragraph between them.
            OpenParagraph("TableSmall").Dispose();
        }
    }

    private void WriteFigure(Figure figure, WordSheet sheet)
    {
        var share = figure.Graphic is Picture ? PhotographShare : 1;

        // With a point more, a plan that is drawn for an A4 sheet is not scaled.
        var slack = sheet == WordSheet.Landscape ? 1 : 0;
        var room = new SKSize(sheet.TextWidth, sheet.FigureHeight * share + slack);
        var description = figure.Caption.Runs.Where(run => !run.Style.HasFlag(RunStyle.Deleted)).PlainText();
        void WritePicture(Graphic graphic, RunStyle change)
        {
            using (Tracking.Around(change))
                xml.Write(pictures.RunOf(graphic, description, room));
        }

        using (OpenParagraph("Figure"))
        {
            if (figure.Replaces is { } earlier)
                WritePicture(earlier, RunStyle.Deleted);
            WritePicture(figure.Graphic, figure.Replaces is null ? RunStyle.Plain : RunStyle.Inserted);
        }

        WriteCaption(figure.Caption);
    }

    private void WriteCaption(Caption caption, params IEnumerable<XElement> properties)
    {
        // Word counts captions by their first word, and a count must have some name.
        var firstWord = string.Concat(caption.Name.TakeWhile(char.IsLetter));
        using var paragraph = OpenParagraph("Caption", properties);
        text.WriteCounted(caption.Anchor, firstWord.Length > 0 ? firstWord : "F", caption.Name, caption.EarlierName);
        text.Write([new Run("  "), .. caption.Runs]);
    }

    private PartWriter.OpenElement OpenParagraph(string style, params IEnumerable<XElement?> properties) =>
        xml.Paragraph(style, [.. properties, Tracking.ParagraphMark()]);

    /// <summary>A section's properties go in its last paragraph, which is made one point high.</summary>
    private void EndSection(XElement properties)
    {
        var height = W.Element("spacing", ("after", 0), ("line", TwipsInPoint), ("lineRule", "exact"));
        xml.Write(W.Group("p", W.Group("pPr", height, Tracking.ParagraphMark(fillingChange), properties)));
        filling = null;
    }
}
