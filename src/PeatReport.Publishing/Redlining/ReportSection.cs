using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Redlining;

/// <summary>A heading and what stands under it, up to the next: only paragraphs, tables and figures.</summary>
/// <param name="Heading">Null for what comes before the first.</param>
/// <param name="Path">Its title, after those of the headings over it.</param>
internal sealed record ReportSection(Heading? Heading, string Path, List<Block> Blocks)
{
    /// <summary>
    /// These follow from the rest, or from which files were read, and would only repeat the summary of changes.
    /// </summary>
    private static readonly string[] DerivedAnchors = ["contents", "changes", "inputs"];

    /// <summary>The sections of a report that are worth comparing.</summary>
    public static List<ReportSection> Of(IReadOnlyList<Block> report)
    {
        var current = new ReportSection(Heading: null, Path: "", []);
        List<ReportSection> sections = [current];
        var trail = new HeadingTrail();
        foreach (var block in report.SelectMany(Flattened))
        {
            if (block is not Heading heading)
            {
                current.Blocks.Add(block);
                continue;
            }

            current = new ReportSection(heading, trail.Enter(heading), []);
            if (!trail.Anchors.Any(DerivedAnchors.Contains))
                sections.Add(current);
        }

        return sections;
    }

    /// <summary>Lists and boxes become plain paragraphs, so that a new item renumbers nothing.</summary>
    private static IEnumerable<Block> Flattened(Block block) =>
        block switch
        {
            Cover cover =>
            [
                new Paragraph(cover.Title),
                new Paragraph(cover.Subtitle),
                .. cover.Blocks.SelectMany(Flattened),
            ],
            Callout box => box.Blocks.SelectMany(Flattened),
            SmallPrint small => small.Blocks.SelectMany(Flattened),
            ItemList list => list.Items.SelectMany(Bulleted),
            Equation equation => [new Paragraph([.. equation.Formula.ToRuns()])],
            Structure.Heading or Paragraph or Table or Figure => [block],
            _ => [],
        };

    private static List<Block> Bulleted(IReadOnlyList<Block> item)
    {
        List<Block> blocks = [.. item.SelectMany(Flattened)];
        if (blocks is [Paragraph first, ..])
            blocks[0] = first with { Runs = [new Run("• "), .. first.Runs] };
        return blocks;
    }
}
