using Markdig.Extensions.CustomContainers;
using Markdig.Extensions.Mathematics;
using Markdig.Syntax;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Figures;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Templating;
using Block = PeatReport.Publishing.Structure.Block;
using GridTable = Markdig.Extensions.Tables.Table;

namespace PeatReport.Publishing.Markup;

/// <summary>Turns parsed Markdown into a document's blocks.</summary>
internal sealed class BlockBuilder
{
    private static readonly string[] Directives =
    [
        "table",
        "figure",
        "equation",
        "box",
        "small",
        "landscape",
        "page",
        "cover",
        "contents",
        "figures",
        "tables",
        "references",
        "bound",
        "elsewhere",
    ];

    private static readonly Dictionary<string, string> NoOptions = [];

    private readonly MarkupErrors errors;
    private readonly Numbering numbering;
    private readonly Citations citations;
    private readonly Shades shades;
    private readonly RunBuilder runs;
    private readonly TableBuilder tables;
    private readonly FigureBuilder figures;
    private readonly IReadOnlyList<OwnPart> appendices;
    private bool isLandscape;

    private BlockBuilder(ReportSources sources, Labels labels, FigureCatalogue catalogue, MarkupErrors errors)
    {
        this.errors = errors;
        appendices = sources.Own.Appendices;
        numbering = new Numbering(labels, errors);
        citations = new Citations(sources.Publications, errors);
        shades = new Shades(sources.Theme, errors);
        runs = new RunBuilder(numbering, citations, labels, errors);
        tables = new TableBuilder(runs, shades, errors);
        figures = new FigureBuilder(catalogue, numbering, runs, errors);
    }

    /// <summary>In a change report, the marked-up text that <c>::: markup</c> stands for.</summary>
    private IReadOnlyList<Block>? Marked { get; init; }

    public static IReadOnlyList<Block> Build(
        MappedMarkdown markdown,
        ReportSources sources,
        Labels labels,
        FigureCatalogue figures,
        FindingList findings,
        IReadOnlyList<Block>? marked = null
    )
    {
        if (Dialect.TryParse(markdown.ToString()) is not { } parsed)
        {
            findings.Error(
                "too-large",
                markdown.PlaceOf(Dialect.FirstTooDeep(markdown.ToString())),
                "its lists, quotations, brackets or emphasis are nested too deeply"
            );
            return [];
        }

        var errors = new MarkupErrors(markdown, findings);
        var builder = new BlockBuilder(sources, labels, figures, errors) { Marked = marked };
        builder.numbering.Visit(parsed);
        return GeneratedLists.Fill(builder.Children(parsed), builder.citations);
    }

    private List<Block> Children(IEnumerable<Markdig.Syntax.Block> container) => [.. container.SelectMany(Convert)];

    private IEnumerable<Block> Convert(Markdig.Syntax.Block block) =>
        block switch
        {
            HeadingBlock heading when numbering.Has(heading) => [BuildHeading(heading)],
            ParagraphBlock paragraph => ParagraphAndPictures(paragraph),
            ListBlock list => [BuildList(list)],
            PipeTable table => [tables.Build(table, caption: null, NoOptions)],
            GridTable grid => [tables.Build(grid), .. grid.Descendants<ParagraphBlock>().SelectMany(Pictures)],
            Footnote note => [new Paragraph(runs.Build(note.Inline), ParagraphKind.Note)],
            MathBlock math when numbering.Has(math) => [BuildEquation(math)],
            CustomContainer fenced => Fenced(fenced, Directive.Of(fenced)),
            QuoteBlock quote => [new Callout(shades.Default, Children(quote))],
            CodeBlock code => code.Lines.ToString().Split('\n').Select(LineOfCode),
            LinkReferenceDefinitionGroup or ThematicBreakBlock => [],
            LeafBlock leaf => [new Paragraph(runs.Build(leaf.Inline))],
            _ => [],
        };

    private IEnumerable<Block> Fenced(CustomContainer fenced, Directive directive)
    {
        var name = directive.Name;
        if (fenced.ClosingFencedCharCount == 0)
        {
            return errors.Refuse(
                fenced,
                $"\"::: {name}\" is not closed",
                "end it with a line of as many colons; a block that holds others needs more colons than they have"
            );
        }

        return name switch
        {
            "prose" => Prose(fenced),
            "elsewhere" => [],
            "equation" => Children(fenced),
            "table" => CaptionedTable(fenced, directive),
            "figure" => figures.Drawn(fenced, directive),
            "box" => [BuildBox(fenced, directive.Label)],
            "small" => [new SmallPrint(Children(fenced))],
            "landscape" => Landscape(fenced),
            "page" => [new PageBreak(isLandscape), .. Children(fenced)],
            "cover" => [BuildCover(fenced)],
            "contents" => [new ContentsList(ContentsKind.Contents, [])],
            "figures" => [new ContentsList(ContentsKind.Figures, [])],
            "tables" => [new ContentsList(ContentsKind.Tables, [])],
            "markup" when Marked is not null => Marked,
            "bound" => Bound(fenced, directive.Label),
            "references" => [new GeneratedLists.References()],
            _ => errors.Refuse(fenced, $"there is no kind of block called \"{name}\"", Spelling.Hint(name, Directives)),
        };
    }

    private Heading BuildHeading(HeadingBlock heading)
    {
        var target = numbering[heading];
        return new Heading(target.Level, target.Number, runs.Build(heading.Inline), target.Anchor, target.InContents);
    }

    private ItemList BuildList(ListBlock list)
    {
        int? firstNumber = list.IsOrdered ? int.Parse(list.OrderedStart ?? "1") : null;
        return new ItemList(firstNumber, [.. list.Cast<ListItemBlock>().Select(Children)]);
    }

    private Equation BuildEquation(MathBlock math)
    {
        var target = numbering[math];
        return new Equation(runs.ParseFormula(math.Lines.ToString(), math), $"({target.Number})", target.Anchor);
    }

    private Callout BuildBox(CustomContainer fenced, string? shade) =>
        new(shade is null ? shades.Default : shades.Named(shade, fenced), Children(fenced));

    private static Paragraph LineOfCode(string line) => new([new Run(line.Replace('\t', ' '))], ParagraphKind.Note);

    private List<Block> ParagraphAndPictures(ParagraphBlock paragraph)
    {
        var text = runs.Build(paragraph.Inline);
        List<Block> blocks = text.Any(run => !string.IsNullOrWhiteSpace(run.Text)) ? [new Paragraph(text)] : [];
        return [.. blocks, .. Pictures(paragraph)];
    }

    private IEnumerable<Block> Pictures(ParagraphBlock paragraph) =>
        Images.In(paragraph).Where(numbering.Has).SelectMany(figures.Picture);

    private List<Block> Prose(CustomContainer fenced)
    {
        errors.WarnOfUnsupported(fenced);
        return Children(fenced);
    }

    /// <summary>
    /// Builds a table from a fenced block, which holds a caption if it has one, then the table, then any notes.
    /// </summary>
    private Block[] CaptionedTable(CustomContainer fenced, Directive directive)
    {
        var caption =
            numbering.Has(fenced) && fenced[0] is ParagraphBlock first
                ? numbering.CaptionOf(fenced, runs.Build(first.Inline))
                : null;
        var tableIndex = caption is null ? 0 : 1;
        if (fenced.ElementAtOrDefault(tableIndex) is not PipeTable table)
        {
            return errors.Refuse(
                fenced,
                "this block holds no table",
                "write the caption, a blank line, and then the table with its |---| row"
            );
        }

        var notes = Children(fenced.Skip(tableIndex + 1)).Select(AsNote);
        return [tables.Build(table, caption, directive.Options), .. notes];
    }

    /// <summary>Builds a bound PDF from a fenced block, which holds the words of the link to it.</summary>
    /// <param name="number">The number of the engineer's own appendix, from 1.</param>
    private Block[] Bound(CustomContainer fenced, string? number)
    {
        var pdf = int.TryParse(number, out var place) ? appendices.ElementAtOrDefault(place - 1)?.Pdf : null;
        return pdf is not null && fenced.FirstOrDefault() is ParagraphBlock link
            ? [new BoundDocument(pdf, runs.Build(link.Inline))]
            : errors.Refuse(
                fenced,
                "this block needs the number of a PDF in appendices/, and the words of a link to it"
            );
    }

    private static Block AsNote(Block block) =>
        block is Paragraph note ? note with { Kind = ParagraphKind.Note } : block;

    private List<Block> Landscape(CustomContainer fenced)
    {
        var was = isLandscape;
        isLandscape = true;
        var blocks = Children(fenced);
        isLandscape = was;
        return [new PageBreak(Landscape: true), .. blocks, new PageBreak(was)];
    }

    private Cover BuildCover(CustomContainer fenced)
    {
        var titles = fenced
            .TakeWhile(block => block is HeadingBlock)
            .Take(2)
            .Select(block => runs.Build(((HeadingBlock)block).Inline))
            .ToList();
        return new Cover(
            titles.ElementAtOrDefault(0) ?? [],
            titles.ElementAtOrDefault(1) ?? [],
            Children(fenced.Skip(titles.Count))
        );
    }
}
