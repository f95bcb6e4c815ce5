using PeatReport.Application.Building;
using PeatReport.Publishing.Structure;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace PeatReport.Tests.Support;

/// <summary>What a report says, as plain text.</summary>
internal static class ReportText
{
    public static string Of(Document document) => Of(document.Blocks);

    /// <summary>From the heading with this label to the next of its level or above.</summary>
    public static string Section(Document document, string label)
    {
        var blocks = document
            .Blocks.SkipWhile(block => block is not Heading heading || heading.Anchor != label)
            .ToList();
        var level = Assert.IsType<Heading>(blocks.FirstOrDefault()).Level;
        return Of(blocks.Skip(1).TakeWhile(block => block is not Heading heading || heading.Level > level));
    }

    /// <summary>Each page's lines, in the order that they were drawn.</summary>
    public static List<List<string>> Pages(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return [.. document.GetPages().Select(Lines)];
    }

    private static List<string> Lines(Page page)
    {
        List<string> lines = [];
        Letter? previous = null;
        foreach (var letter in page.Letters)
        {
            var (across, down) = (
                letter.StartBaseLine.X - previous?.EndBaseLine.X,
                letter.StartBaseLine.Y - previous?.EndBaseLine.Y
            );
            if (previous is null || Math.Abs(down ?? 0) > 5 || across < -3)
                lines.Add(letter.Value);
            else
                lines[^1] += (across > 2.5 && previous.Value != " " ? " " : "") + letter.Value;
            previous = letter;
        }

        return lines;
    }

    public static string Of(IEnumerable<Block> blocks) =>
        string.Join("\n\n", blocks.Select(Of).Where(text => text.Length > 0));

    private static string Of(Block block) =>
        block switch
        {
            Cover cover => $"{cover.Title.PlainText()}\n{cover.Subtitle.PlainText()}\n\n{Of(cover.Blocks)}",
            Heading heading =>
                $"{new string('#', heading.Level)} {(heading with { Title = [new Run(Of(heading.Title))] }).Text}",
            Paragraph paragraph => Of(paragraph.Runs),
            ItemList list => string.Join(
                '\n',
                list.Items.Select((item, i) => $"{(list.FirstNumber is { } first ? $"{first + i}." : "-")} {Of(item)}")
            ),
            Table table => Of(table.Caption)
                + string.Join(
                    '\n',
                    table.Rows.Select(row => string.Join(" | ", row.Select(cell => Of(cell.Runs).Replace('\n', ' '))))
                ),
            Figure figure => Of(figure.Caption).TrimEnd(),
            Equation equation => $"{equation.Formula.ToRuns().PlainText()} {equation.Number}",
            Callout callout => Of(callout.Blocks),
            SmallPrint small => Of(small.Blocks),
            _ => "",
        };

    private static string Of(IReadOnlyList<Run> runs) =>
        runs.Select(run =>
                run with
                {
                    Text =
                        run.Style.HasFlag(RunStyle.Deleted) ? $"[-{run.Text}-]"
                        : run.Style.HasFlag(RunStyle.Inserted) ? $"[+{run.Text}+]"
                        : run.Text,
                }
            )
            .PlainText();

    private static string Of(Caption? caption) =>
        caption is null ? "" : $"{caption.Name}: {caption.Runs.PlainText()}\n";

    public static Document Survey(this Report report) => report.Named("survey-report");

    public static Document Plan(this Report report) => report.Named("management-plan");

    private static Document Named(this Report report, string name) =>
        report.Documents.Single(each => each.Name == name).Document;
}
